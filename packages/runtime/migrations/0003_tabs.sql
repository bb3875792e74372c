CREATE TABLE "recourse"."charges" (
	"tab" text NOT NULL,
	"sequence" bigint NOT NULL,
	"request_digest" text NOT NULL,
	"price" numeric(78, 0) NOT NULL,
	"charged" numeric(78, 0),
	"lease_until" timestamp with time zone NOT NULL,
	"head" json,
	"body" "bytea",
	"body_expires_at" timestamp with time zone,
	CONSTRAINT "charges_tab_sequence_pk" PRIMARY KEY("tab","sequence")
);
--> statement-breakpoint
CREATE TABLE "recourse"."tabs" (
	"id" text PRIMARY KEY NOT NULL,
	"chain_id" bigint NOT NULL,
	"operator" text NOT NULL,
	"merchant" text NOT NULL,
	"payment_info" text NOT NULL,
	"is_open" boolean DEFAULT true NOT NULL,
	"ends_at" bigint NOT NULL,
	"open_until" timestamp with time zone NOT NULL,
	"used_at" timestamp with time zone DEFAULT now() NOT NULL,
	"priced" numeric(78, 0) DEFAULT 0 NOT NULL,
	"credited" numeric(78, 0) DEFAULT 0 NOT NULL,
	"total" numeric(78, 0) DEFAULT 0 NOT NULL,
	"sequence" bigint DEFAULT 0 NOT NULL,
	"signature" text DEFAULT '0x' NOT NULL,
	"claim" numeric(78, 0)
);
--> statement-breakpoint
CREATE INDEX "charges_with_body" ON "recourse"."charges" USING btree ("body_expires_at") WHERE body is not null;--> statement-breakpoint
CREATE INDEX "tabs_unclaimed" ON "recourse"."tabs" USING btree ("chain_id","operator","merchant") WHERE claim is null;--> statement-breakpoint
-- Books a batch of requests, sorted by tab, and answers with one row for each. It is a function so that its plans are
-- kept, and so that a tab is locked, read and written once however many of the entries are its own.
CREATE FUNCTION "recourse"."book_charges"(entries text, lease_seconds float8)
RETURNS TABLE (result text, credited text) LANGUAGE plpgsql AS $$
DECLARE
	entry record;
	t recourse.tabs;
	locked text;
	is_changed boolean := false;
	given_back numeric;
BEGIN
	-- The last entry belongs to no tab, and so has the one before it written.
	FOR entry IN SELECT * FROM json_to_recordset((left(entries, -1) || ',{}]')::json) AS e (
		kind text, tab text, sequence bigint, digest text, price numeric, total numeric, signature text,
		charged numeric, head json, body text, keep float8
	) LOOP
		IF entry.tab IS DISTINCT FROM locked THEN
			IF is_changed THEN
				UPDATE recourse.tabs SET used_at = now(), priced = t.priced, credited = t.credited,
					total = t.total, sequence = t.sequence, signature = t.signature
				WHERE id = locked;
			END IF;
			EXIT WHEN entry.tab IS NULL;
			locked := entry.tab;
			is_changed := false;
			SELECT * INTO t FROM recourse.tabs WHERE id = locked FOR UPDATE;
		END IF;

		IF entry.kind = 'begin' THEN
			result := CASE
				WHEN (t.is_open AND now() < t.open_until) IS NOT TRUE THEN 'closed'
				WHEN t.priced - t.credited + entry.price > greatest(t.total, entry.total) THEN 'low'
				ELSE 'booked' END;
			IF result = 'booked' THEN
				INSERT INTO recourse.charges (tab, sequence, request_digest, price, lease_until)
				VALUES (locked, entry.sequence, entry.digest, entry.price, now() + make_interval(secs => lease_seconds))
				ON CONFLICT DO NOTHING;
				IF NOT FOUND THEN result := 'seen'; END IF;
			END IF;
			IF result = 'booked' THEN
				is_changed := true;
				t.priced := t.priced + entry.price;
				IF entry.total > t.total THEN
					t.total := entry.total;
					t.sequence := entry.sequence;
					t.signature := entry.signature;
				END IF;
			END IF;
		ELSE
			UPDATE recourse.charges c SET charged = entry.charged, head = entry.head, body = decode(entry.body, 'base64'),
				body_expires_at = now() + make_interval(secs => entry.keep)
			WHERE c.tab = locked AND c.sequence = entry.sequence AND c.charged IS NULL
				AND (entry.kind <> 'lapse' OR c.lease_until < now())
			RETURNING c.price - c.charged INTO given_back;
			result := CASE WHEN FOUND THEN 'booked' ELSE 'over' END;
			IF given_back > 0 THEN
				is_changed := true;
				t.credited := t.credited + given_back;
			END IF;
		END IF;

		credited := coalesce(t.credited, 0);
		RETURN NEXT;
	END LOOP;
END
$$;
