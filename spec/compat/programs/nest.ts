// The manual's recipe, served by NestJS on loopback.
import 'reflect-metadata';
import assert from 'node:assert/strict';
import {
  Body,
  ClassSerializerInterceptor,
  Controller,
  Get,
  Module,
  Param,
  Post,
  Query,
  StandardSchemaValidationPipe,
  ValidationPipe,
} from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { IsOptional } from 'class-validator';
import { schema } from 'pyenum/extras';
import { Permission, Priority, Status } from './enums.js';
import { EnumProperty, Orders } from './nest-recipe.js';

class Grant {
  @EnumProperty(Permission) grants!: Permission;
  @IsOptional() @EnumProperty(Priority) priority?: Priority | null;
}

@Controller('more')
class More {
  @Post() add(@Body() grant: Grant) {
    grant.grants = grant.grants.or(Permission.REFUND);
    return grant;
  }

  @Get('class-typed') optional(
    @Query('s', { schema: schema(Status, { optional: true }) }) s?: Status,
  ) {
    return { name: s?.name };
  }

  @Get(':priority') one(
    @Param('priority', { schema: schema(Priority, { coerce: true }) }) p: Priority,
  ) {
    return { name: p.name };
  }
}

@Module({ controllers: [Orders, More] })
class App {}

const app = await NestFactory.create(App, { logger: false });
app.useGlobalPipes(new ValidationPipe({ transform: true }), new StandardSchemaValidationPipe());
app.useGlobalInterceptors(new ClassSerializerInterceptor(app.get(Reflector)));
await app.listen(0, '127.0.0.1');
const base = await app.getUrl();

/** The reply, or the status if it is an error. */
async function send(path: string, body?: object) {
  const post = {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  };
  const response = await fetch(base + path, body && post);
  return response.ok ? response.json() : response.status;
}

assert.deepEqual(await send('/', { status: 'paid' }), { status: 'paid' });
for (const status of ['lost', null, undefined, 1, ['paid'], { name: 'PAID', value: 'paid' }]) {
  assert.equal(await send('/', { status }), 400);
}
assert.deepEqual(await send('/more', { grants: 3, priority: 2 }), { grants: 7, priority: 2 });
assert.deepEqual(await send('/more', { grants: 0, priority: null }), { grants: 4, priority: null });
assert.deepEqual(
  [await send('/more', { grants: -1 }), await send('/more', { grants: 8 })],
  [400, 400],
);

assert.deepEqual(
  [await send('/?priority=3'), await send('/')],
  [{ isUrgent: true }, { isUrgent: false }],
);
assert.deepEqual([await send('/?priority=9'), await send('/more/9')], [400, 400]);
assert.deepEqual(await send('/more/3'), { name: 'HIGH' });
assert.deepEqual(
  [await send('/more/class-typed?s=paid'), await send('/more/class-typed')],
  [{ name: 'PAID' }, 500],
);

const { schemas } = JSON.parse(
  JSON.stringify(SwaggerModule.createDocument(app, new DocumentBuilder().build()).components),
);
assert.deepEqual(Object.keys(schemas).sort(), ['Grant', 'Order']);
assert.deepEqual(schemas.Order.properties.status.enum, Status.values());
assert.equal(schemas.Grant.properties.grants.maximum, 7);
await app.close();
