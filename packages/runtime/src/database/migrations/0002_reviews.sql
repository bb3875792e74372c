CREATE TABLE "recourse"."archives" (
	"cid" text PRIMARY KEY NOT NULL,
	"car" "bytea" NOT NULL,
	"keep_until" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "recourse"."reviews" (
	"chain_id" bigint NOT NULL,
	"oracle" text NOT NULL,
	"fulfillment_uid" text NOT NULL,
	"escrow_uid" text NOT NULL,
	"solver" text NOT NULL,
	"rank" numeric(78, 0) NOT NULL,
	"block_number" numeric(78, 0) NOT NULL,
	"verdict" text,
	"reason" text,
	"log" "bytea",
	"log_hash" text,
	"attempts" integer DEFAULT 0 NOT NULL,
	"due_at" timestamp with time zone DEFAULT now(),
	"lease_until" timestamp with time zone,
	CONSTRAINT "reviews_chain_id_oracle_fulfillment_uid_pk" PRIMARY KEY("chain_id","oracle","fulfillment_uid")
);
--> statement-breakpoint
CREATE INDEX "reviews_due" ON "recourse"."reviews" USING btree ("chain_id","oracle","due_at") WHERE due_at is not null;--> statement-breakpoint
CREATE INDEX "reviews_by_log" ON "recourse"."reviews" USING btree ("log_hash") WHERE log_hash is not null;