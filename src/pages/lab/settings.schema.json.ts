import { jsonSchema } from '../../settings/json-schema.ts';

export const GET = (): Response => new Response(JSON.stringify(jsonSchema(), null, 2));
