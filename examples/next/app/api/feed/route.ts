import { shop } from '@/lib/shop';

export const GET = (request: Request): Promise<Response> => shop.endpoint.fetch(request);
export const POST = GET;
