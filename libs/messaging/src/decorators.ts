import { Ctx, EventPattern, MessagePattern, Payload } from '@nestjs/microservices';
import type { Call, DomainEvent, InputOf, OutputOf } from '@remise/contracts';
import type { Context } from './context';

/** A method decorator that compiles only on a method of the given type. */
export type Decorates<Method> = (
  target: object,
  key: string,
  descriptor: { value?: Method },
) => void;

export interface Subscription {
  readonly event: DomainEvent;
  readonly consumer: string;
}

function register(pattern: MethodDecorator): Decorates<unknown> {
  return (target, key, descriptor) => {
    Ctx()(target, key, 0);
    Payload()(target, key, 1);
    pattern(target, key, descriptor);
  };
}

/** Answers a call. By then its actor is verified, its right checked and its input valid. */
export function Handles<C extends Call>(
  call: C,
): Decorates<(ctx: Context, input: InputOf<C>) => OutputOf<C> | Promise<OutputOf<C>>> {
  return register(MessagePattern(call.subject, { call }));
}

/** The untyped half of `OnEvent`, which libs/service exports. */
export function subscribe(subscription: Subscription): Decorates<unknown> {
  return register(
    EventPattern(`${subscription.event.name}#${subscription.consumer}`, { subscription }),
  );
}
