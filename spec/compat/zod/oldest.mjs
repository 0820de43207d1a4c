// Gives every package the oldest Zod that pyenum/zod supports.
import { registerHooks } from 'node:module';

registerHooks({
  resolve: (specifier, context, next) =>
    next(specifier.replace(/^zod(?=$|\/)/, 'zod-4.1'), context),
});
