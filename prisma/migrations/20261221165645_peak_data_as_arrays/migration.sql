CREATE TABLE "peak" (
    "id" INTEGER NOT NULL,
    "file_id" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "occurrence" INTEGER,
    "formula" TEXT NOT NULL,

    CONSTRAINT "peak_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "peak_compound" (
    "peak_id" INTEGER NOT NULL,
    "compound_id" INTEGER NOT NULL,

    CONSTRAINT "peak_compound_pkey" PRIMARY KEY ("peak_id","compound_id")
);

ALTER TABLE "peak_group"
    ADD COLUMN "peak_id" INTEGER,
    ADD COLUMN "elements" "element"[],
    ADD COLUMN "enrichment_fractions" DOUBLE PRECISION[],
    ADD COLUMN "labels" TEXT[],
    ADD COLUMN "corrected_abundances" DOUBLE PRECISION[],
    ADD COLUMN "raw_abundances" DOUBLE PRECISION[],
    ADD COLUMN "med_mzs" DOUBLE PRECISION[],
    ADD COLUMN "med_rts" DOUBLE PRECISION[];

-- Groups that agree in all that a peak holds share one, which takes the id of the first.
UPDATE "peak_group" g SET
    peak_id = shared.peak_id,
    (elements, enrichment_fractions) = (
        SELECT coalesce(array_agg(element ORDER BY element), '{}'),
            coalesce(array_agg(coalesce(enrichment_fraction, 'NaN') ORDER BY element), '{}')
        FROM "peak_group_label" WHERE group_id = g.id),
    (labels, corrected_abundances, raw_abundances, med_mzs, med_rts) = (
        SELECT coalesce(array_agg(label ORDER BY label), '{}'),
            coalesce(array_agg(corrected_abundance ORDER BY label), '{}'),
            CASE WHEN count(raw_abundance) > 0 THEN array_agg(coalesce(raw_abundance, 'NaN') ORDER BY label) ELSE '{}' END,
            CASE WHEN count(med_mz) > 0 THEN array_agg(coalesce(med_mz, 'NaN') ORDER BY label) ELSE '{}' END,
            CASE WHEN count(med_rt) > 0 THEN array_agg(coalesce(med_rt, 'NaN') ORDER BY label) ELSE '{}' END
        FROM "peak_data" WHERE group_id = g.id)
FROM (
    SELECT id, min(id) OVER (PARTITION BY file_id, name, key, occurrence, formula,
        ARRAY(SELECT compound_id FROM "peak_group_compound" WHERE group_id = own.id ORDER BY 1)) AS peak_id
    FROM "peak_group" own) shared
WHERE shared.id = g.id;

INSERT INTO "peak" SELECT id, file_id, name, key, occurrence, formula FROM "peak_group" WHERE id = peak_id;
INSERT INTO "peak_compound" SELECT group_id, compound_id FROM "peak_group_compound" WHERE group_id IN (SELECT id FROM "peak");

DROP TABLE "peak_group_compound", "peak_group_label", "peak_data";

CREATE SEQUENCE peak_group_id_seq OWNED BY "peak_group"."id";
SELECT setval('peak_group_id_seq', coalesce(max(id), 0) + 1, false) FROM "peak_group";
ALTER TABLE "peak_group"
    DROP COLUMN "file_id",
    DROP COLUMN "formula",
    DROP COLUMN "name",
    DROP COLUMN "occurrence",
    ALTER COLUMN "peak_id" SET NOT NULL,
    ALTER COLUMN "id" SET DEFAULT nextval('peak_group_id_seq');

CREATE INDEX "peak_file_id_idx" ON "peak"("file_id");
CREATE UNIQUE INDEX "peak_id_key_key" ON "peak"("id", "key");
CREATE INDEX "peak_compound_compound_id_idx" ON "peak_compound"("compound_id");
CREATE INDEX "peak_group_peak_id_idx" ON "peak_group"("peak_id");

ALTER TABLE "peak" ADD CONSTRAINT "peak_file_id_fkey" FOREIGN KEY ("file_id") REFERENCES "stored_file"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "peak_compound" ADD CONSTRAINT "peak_compound_peak_id_fkey" FOREIGN KEY ("peak_id") REFERENCES "peak"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "peak_compound" ADD CONSTRAINT "peak_compound_compound_id_fkey" FOREIGN KEY ("compound_id") REFERENCES "compound"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "peak_group" ADD CONSTRAINT "peak_group_peak_id_key_fkey" FOREIGN KEY ("peak_id", "key") REFERENCES "peak"("id", "key") ON DELETE RESTRICT ON UPDATE CASCADE;

-- What the schema language cannot say. NaN sorts above every number, so it passes as not negative.
ALTER TABLE "peak_group" ADD CONSTRAINT "peak_group_abundances" CHECK (0 <= ALL("corrected_abundances") AND 0 <= ALL("raw_abundances"));
ALTER TABLE "peak_group" ADD CONSTRAINT "peak_group_lengths" CHECK ((
    cardinality("enrichment_fractions") = cardinality("elements")
    AND cardinality("corrected_abundances") = cardinality("labels")
    AND cardinality("raw_abundances") IN (0, cardinality("labels"))
    AND cardinality("med_mzs") IN (0, cardinality("labels"))
    AND cardinality("med_rts") IN (0, cardinality("labels"))) IS TRUE);
