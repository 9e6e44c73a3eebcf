import { z } from 'zod';

// Zod compiles its parsers with `new Function`, which a Content-Security-Policy forbids. This must run before any schema.
z.config({ jitless: true });
