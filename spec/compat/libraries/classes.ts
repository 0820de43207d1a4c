// Libraries that are given the class in place of a native enum.
import 'reflect-metadata';
import assert from 'node:assert/strict';
import { BadRequestException, Logger, ParseEnumPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import {
  GraphQLSchemaBuilderModule,
  GraphQLSchemaFactory,
  Query,
  registerEnumType,
  Resolver,
} from '@nestjs/graphql';
import { ApiProperty } from '@nestjs/swagger';
import { isEnum, IsEnum, IsIn, IsInstance, validateSync } from 'class-validator';
import type { GraphQLEnumType } from 'graphql';
import { toObject } from 'pyenum/extras';
import { Column } from 'typeorm';
import { Priority, Status } from './enums.js';

class Order {
  @IsEnum(Status) // reported: handed
  @ApiProperty({ enum: Status }) // reported: handed
  @Column({ type: 'enum', enum: Status }) // reported: handed
  naive: string = 'paid';

  @IsEnum(toObject(Status))
  @ApiProperty({ enum: toObject(Status) })
  @Column('enum', { enum: toObject(Status) })
  plain: string = 'paid';
}

const refused = validateSync(new Order()).map(({ property }) => property);
assert.deepEqual(refused, ['naive']);
class Dto {
  @IsInstance(Status) status = Priority.LOW;
  @IsIn([Status.NEW, Status.PAID]) next = Status.PAID;
}
assert.equal(validateSync(new Dto()).length, 1);
const refusal = new BadRequestException({ status: Status.PAID }).getResponse();
assert.equal(JSON.stringify(refusal), '{"status":"paid"}');
const logged: unknown[] = [];
Logger.overrideLogger({ log: (entry) => logged.push(entry), error() {}, warn() {} });
new Logger().log(Status.PAID);
assert.equal(logged[0], Status.PAID);
assert.equal(isEnum('paid', Status), false); // reported: handed
await assert.rejects(new ParseEnumPipe(Status).transform('paid' as never, { type: 'param' })); // reported: handed

registerEnumType(Status, { name: 'Naive' }); // reported: handed
const StatusValue = toObject(Status);
registerEnumType(StatusValue, { name: 'Plain' });

@Resolver()
class Orders {
  @Query(() => Status) naive() {}
  @Query(() => StatusValue) plain() {}
}

const app = await NestFactory.createApplicationContext(GraphQLSchemaBuilderModule, {
  logger: false,
});
const built = await app.get(GraphQLSchemaFactory).create([Orders], { skipCheck: true });
const valuesOf = (name: string) =>
  (built.getType(name) as GraphQLEnumType).getValues().map(({ value }) => value);
assert.deepEqual([valuesOf('Naive'), valuesOf('Plain')], [[], Status.values()]);
