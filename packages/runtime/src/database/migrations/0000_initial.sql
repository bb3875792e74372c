CREATE SCHEMA "recourse";
--> statement-breakpoint
CREATE TABLE "recourse"."audit" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"matter_id" text NOT NULL,
	"entry" text NOT NULL,
	"written_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "recourse"."contents" (
	"cid" text PRIMARY KEY NOT NULL,
	"bytes" "bytea" NOT NULL,
	"keep_until" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "recourse"."cursors" (
	"name" text PRIMARY KEY NOT NULL,
	"position" bigint NOT NULL,
	"checkpoints" json DEFAULT '[]'::json NOT NULL
);
--> statement-breakpoint
CREATE TABLE "recourse"."events" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"chain_id" bigint NOT NULL,
	"block_number" bigint NOT NULL,
	"log_index" integer NOT NULL,
	"time" bigint NOT NULL,
	"transaction_hash" text NOT NULL,
	"payment_hash" text NOT NULL,
	"type" text NOT NULL,
	"amount" numeric(78, 0),
	"request_key" text,
	CONSTRAINT "events_by_position" UNIQUE("chain_id","block_number","log_index")
);
--> statement-breakpoint
CREATE TABLE "recourse"."matters" (
	"id" text PRIMARY KEY NOT NULL,
	"kind" text NOT NULL,
	"chain_id" bigint NOT NULL,
	"arbiter" text NOT NULL,
	"payment_hash" text NOT NULL,
	"payment_info" text NOT NULL,
	"payer" text NOT NULL,
	"receiver" text NOT NULL,
	"stage" text NOT NULL,
	"deadline" bigint NOT NULL,
	"data" text NOT NULL,
	"version" integer DEFAULT 0 NOT NULL,
	"due_at" bigint DEFAULT 0,
	"wakes" integer DEFAULT 0 NOT NULL,
	"lease_until" timestamp with time zone
);
--> statement-breakpoint
CREATE TABLE "recourse"."payments" (
	"payment_hash" text PRIMARY KEY NOT NULL,
	"chain_id" bigint NOT NULL,
	"block_number" bigint NOT NULL,
	"operator" text NOT NULL,
	"payer" text NOT NULL,
	"receiver" text NOT NULL,
	"token" text NOT NULL,
	"payment_info" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "recourse"."quotas" (
	"name" text NOT NULL,
	"period_end" bigint NOT NULL,
	"buyer" text NOT NULL,
	"used" integer NOT NULL,
	CONSTRAINT "quotas_name_period_end_buyer_pk" PRIMARY KEY("name","period_end","buyer")
);
--> statement-breakpoint
CREATE TABLE "recourse"."resources" (
	"url" text NOT NULL,
	"method" text NOT NULL,
	"pay_to" text NOT NULL,
	"scheme" text NOT NULL,
	"type" text NOT NULL,
	"listing" json NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "resources_url_method_pay_to_scheme_pk" PRIMARY KEY("url","method","pay_to","scheme")
);
--> statement-breakpoint
CREATE TABLE "recourse"."sales" (
	"id" text PRIMARY KEY NOT NULL,
	"chain_id" bigint NOT NULL,
	"operator" text NOT NULL,
	"merchant" text NOT NULL,
	"payment_info" text,
	"request_digest" text,
	"state" text NOT NULL,
	"rebate" numeric(78, 0) DEFAULT 0 NOT NULL,
	"due_at" bigint,
	"lease_until" timestamp with time zone,
	"kept" numeric(78, 0),
	"head" json,
	"body" "bytea",
	"body_expires_at" timestamp with time zone,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "recourse"."sessions" (
	"digest" text PRIMARY KEY NOT NULL,
	"address" text,
	"expires_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "recourse"."settlements" (
	"payment_hash" text PRIMARY KEY NOT NULL,
	"reported_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "recourse"."transactions" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"chain_id" bigint NOT NULL,
	"sender" text NOT NULL,
	"nonce" bigint NOT NULL,
	"to" text NOT NULL,
	"data" text NOT NULL,
	"gas" numeric(78, 0) NOT NULL,
	"max_fee_per_gas" numeric(78, 0) NOT NULL,
	"max_priority_fee_per_gas" numeric(78, 0) NOT NULL,
	"raw" text NOT NULL,
	"hashes" text[] NOT NULL,
	"tags" text[] NOT NULL,
	"state" text NOT NULL,
	"sent_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE INDEX "audit_by_matter" ON "recourse"."audit" USING btree ("matter_id");--> statement-breakpoint
CREATE INDEX "events_by_payment" ON "recourse"."events" USING btree ("payment_hash");--> statement-breakpoint
CREATE INDEX "events_by_request" ON "recourse"."events" USING btree ("request_key") WHERE request_key is not null;--> statement-breakpoint
CREATE INDEX "matters_due" ON "recourse"."matters" USING btree ("chain_id","arbiter","due_at") WHERE due_at is not null;--> statement-breakpoint
CREATE INDEX "matters_by_payment" ON "recourse"."matters" USING btree ("payment_hash");--> statement-breakpoint
CREATE INDEX "matters_cases" ON "recourse"."matters" USING btree ("chain_id","arbiter","deadline") WHERE kind = 'case';--> statement-breakpoint
CREATE INDEX "payments_by_payer" ON "recourse"."payments" USING btree ("chain_id","payer","block_number");--> statement-breakpoint
CREATE INDEX "payments_by_receiver" ON "recourse"."payments" USING btree ("chain_id","receiver","block_number");--> statement-breakpoint
CREATE INDEX "payments_by_operator" ON "recourse"."payments" USING btree ("chain_id","operator");--> statement-breakpoint
CREATE INDEX "payments_by_block" ON "recourse"."payments" USING btree ("chain_id","block_number");--> statement-breakpoint
CREATE INDEX "sales_due" ON "recourse"."sales" USING btree ("chain_id","operator","merchant","due_at") WHERE due_at is not null;--> statement-breakpoint
CREATE INDEX "sales_with_body" ON "recourse"."sales" USING btree ("body_expires_at") WHERE body is not null;--> statement-breakpoint
CREATE INDEX "transactions_by_nonce" ON "recourse"."transactions" USING btree ("chain_id","sender","nonce");--> statement-breakpoint
CREATE INDEX "transactions_pending" ON "recourse"."transactions" USING btree ("chain_id","sender") WHERE state = 'pending';--> statement-breakpoint
CREATE INDEX "transactions_by_tag" ON "recourse"."transactions" USING gin ("tags");