CREATE FUNCTION "recourse"."refuse_change"() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
	RAISE EXCEPTION 'The audit log is append-only';
END
$$;
--> statement-breakpoint
CREATE TRIGGER "audit_is_append_only" BEFORE UPDATE OR DELETE OR TRUNCATE ON "recourse"."audit"
FOR EACH STATEMENT EXECUTE FUNCTION "recourse"."refuse_change"();
