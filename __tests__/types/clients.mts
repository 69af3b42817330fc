// Real clients and hooks, for the other type tests to call inline.
import type { TypedDocumentNode } from '@apollo/client';
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react';
import type { PostgrestClient } from '@supabase/postgrest-js';
import type { Client } from 'openapi-fetch';

export interface User {
  id: number;
  name: string;
}

interface Database {
  public: {
    Tables: {
      users: { Row: { id: number; name: string }; Insert: {}; Update: {}; Relationships: [] };
    };
    Views: {};
    Functions: {};
  };
}
export declare const db: PostgrestClient<Database>;

type Json<T> = { content: { 'application/json': T } };
interface Paths {
  '/user': {
    get: { responses: { 200: Json<User>; 404: Json<{ code: 404 }> } };
    delete: { responses: { 204: { content?: never }; 404: Json<{ code: 404 }> } };
  };
  '/count': { get: { responses: { 200: Json<number>; 500: { content?: never } } } };
}
export declare const api: Client<Paths>;

export const { useUserQuery } = createApi({
  baseQuery: fetchBaseQuery(),
  endpoints: (build) => ({ user: build.query<User, number>({ query: (id) => `users/${id}` }) }),
});

export declare const USER: TypedDocumentNode<{ user: User }, {}>;
