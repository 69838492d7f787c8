import type { z } from 'zod';

export interface Operation {
  summary: string;
  query?: z.ZodObject;
  /** At most one of these is the request's body. */
  form?: z.ZodType;
  json?: z.ZodType;
  bodyType?: string;
  reply?: z.ZodType;
  /** The reply is a file of this type. If there is a `reply` too, a request that accepts only JSON gets that. */
  replyType?: string;
}
