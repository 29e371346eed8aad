CREATE TABLE "withdrawn_keys" (
	"tenant_id" text NOT NULL,
	"idempotency_key" text NOT NULL,
	"withdrawn_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "withdrawn_keys_tenant_id_idempotency_key_pk" PRIMARY KEY("tenant_id","idempotency_key")
);
--> statement-breakpoint
ALTER TABLE "withdrawn_keys" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "listings" ADD COLUMN "on_sale" boolean DEFAULT true NOT NULL;--> statement-breakpoint
ALTER TABLE "withdrawn_keys" ADD CONSTRAINT "withdrawn_keys_tenant_id_shops_tenant_id_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."shops"("tenant_id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "withdrawn_keys_by_time" ON "withdrawn_keys" USING btree ("tenant_id","withdrawn_at");--> statement-breakpoint
CREATE POLICY "own_rows_only" ON "withdrawn_keys" AS PERMISSIVE FOR ALL TO public USING (tenant_id = current_setting('app.tenant_id', true));--> statement-breakpoint
-- With its owner's rights, since row-level security hides other shops' listings from the caller.
CREATE FUNCTION listed_by_another_shop(title_id text) RETURNS boolean
LANGUAGE sql STABLE SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
  SELECT EXISTS (
    SELECT FROM public.shops JOIN public.listings USING (tenant_id)
    WHERE book_id = title_id AND tenant_id <> current_setting('app.tenant_id'))
$$;
