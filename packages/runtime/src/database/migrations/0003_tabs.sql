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
	"claim" numeric(78, 0),
	"has_bodies" boolean DEFAULT true NOT NULL
);
--> statement-breakpoint
CREATE INDEX "tabs_unclaimed" ON "recourse"."tabs" USING btree ("chain_id","operator","merchant") WHERE claim is null;--> statement-breakpoint
-- Books a batch of requests, and answers with one row for each. It is a function so that its plans are kept. A request
-- that is served in full takes three statements: two to begin, and one to end, which leaves its tab alone.
CREATE FUNCTION "recourse"."book_charges"(entries json, lease_seconds float8)
RETURNS TABLE (result text, credited text) LANGUAGE plpgsql AS $$
DECLARE
	e record;
	given_back numeric;
BEGIN
	FOR e IN SELECT * FROM json_to_recordset(entries) AS entry (
		kind text, tab text, sequence bigint, digest text, price numeric, total numeric, signature text,
		charged numeric, head json, body text, keep float8
	) LOOP
		result := 'booked';
		credited := NULL;

		IF e.kind = 'begin' THEN
			UPDATE recourse.tabs t SET used_at = now(), priced = t.priced + e.price, total = greatest(t.total, e.total),
				sequence = CASE WHEN e.total > t.total THEN e.sequence ELSE t.sequence END,
				signature = CASE WHEN e.total > t.total THEN e.signature ELSE t.signature END
			WHERE t.id = e.tab AND t.is_open AND now() < t.open_until
				AND t.priced - t.credited + e.price <= greatest(t.total, e.total)
			RETURNING t.credited INTO credited;

			IF FOUND THEN
				INSERT INTO recourse.charges (tab, sequence, request_digest, price, lease_until)
				VALUES (e.tab, e.sequence, e.digest, e.price, now() + make_interval(secs => lease_seconds))
				ON CONFLICT DO NOTHING;
				IF NOT FOUND THEN
					UPDATE recourse.tabs t SET priced = t.priced - e.price WHERE t.id = e.tab;
					result := 'seen';
				END IF;
			ELSE
				PERFORM FROM recourse.tabs t WHERE t.id = e.tab AND t.is_open AND now() < t.open_until;
				result := CASE WHEN FOUND THEN 'low' ELSE 'closed' END;
			END IF;
		ELSE
			IF e.kind <> 'full' THEN
				PERFORM FROM recourse.tabs t WHERE t.id = e.tab FOR UPDATE;
			END IF;
			UPDATE recourse.charges c SET charged = e.charged, head = e.head, body = decode(e.body, 'base64'),
				body_expires_at = now() + make_interval(secs => e.keep)
			WHERE c.tab = e.tab AND c.sequence = e.sequence AND c.charged IS NULL
				AND (e.kind <> 'lapse' OR c.lease_until < now())
			RETURNING c.price - c.charged INTO given_back;

			IF NOT FOUND THEN
				result := 'over';
			ELSIF given_back > 0 THEN
				UPDATE recourse.tabs t SET used_at = now(), credited = t.credited + given_back WHERE t.id = e.tab
				RETURNING t.credited INTO credited;
			END IF;
		END IF;

		RETURN NEXT;
	END LOOP;
END
$$;
