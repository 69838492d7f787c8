-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "public";

-- CreateEnum
CREATE TYPE "element" AS ENUM ('C', 'H', 'N', 'O', 'P', 'S');

-- CreateEnum
CREATE TYPE "sex" AS ENUM ('female', 'male');

-- CreateEnum
CREATE TYPE "polarity" AS ENUM ('positive', 'negative');

-- CreateTable
CREATE TABLE "setting" (
    "key" TEXT NOT NULL,
    "value" JSONB NOT NULL,

    CONSTRAINT "setting_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "compound" (
    "id" SERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "formula" TEXT NOT NULL,
    "hmdb_id" TEXT,

    CONSTRAINT "compound_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "compound_synonym" (
    "name" TEXT NOT NULL,
    "compound_id" INTEGER NOT NULL,

    CONSTRAINT "compound_synonym_pkey" PRIMARY KEY ("name")
);

-- CreateTable
CREATE TABLE "tissue" (
    "id" SERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT NOT NULL,

    CONSTRAINT "tissue_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "treatment" (
    "id" SERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT,

    CONSTRAINT "treatment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "lc_protocol" (
    "id" SERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "type" TEXT NOT NULL,
    "run_length" INTEGER,
    "description" TEXT NOT NULL,

    CONSTRAINT "lc_protocol_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "tracer" (
    "id" SERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "compound_id" INTEGER NOT NULL,

    CONSTRAINT "tracer_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "tracer_label" (
    "tracer_id" INTEGER NOT NULL,
    "element" "element" NOT NULL,
    "mass_number" INTEGER NOT NULL,
    "count" INTEGER NOT NULL,
    "positions" INTEGER[],

    CONSTRAINT "tracer_label_pkey" PRIMARY KEY ("tracer_id","element","mass_number")
);

-- CreateTable
CREATE TABLE "infusate" (
    "id" SERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "group_name" TEXT,

    CONSTRAINT "infusate_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "infusate_tracer" (
    "infusate_id" INTEGER NOT NULL,
    "tracer_id" INTEGER NOT NULL,
    "concentration" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "infusate_tracer_pkey" PRIMARY KEY ("infusate_id","tracer_id")
);

-- CreateTable
CREATE TABLE "study" (
    "id" SERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT,
    "loaded_at" TIMESTAMPTZ NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "study_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "study_animal" (
    "study_id" INTEGER NOT NULL,
    "animal_id" INTEGER NOT NULL,

    CONSTRAINT "study_animal_pkey" PRIMARY KEY ("study_id","animal_id")
);

-- CreateTable
CREATE TABLE "animal" (
    "id" SERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "age" DOUBLE PRECISION,
    "sex" "sex",
    "genotype" TEXT NOT NULL,
    "weight" DOUBLE PRECISION,
    "infusate_id" INTEGER,
    "infusion_rate" DOUBLE PRECISION,
    "diet" TEXT,
    "feeding_status" TEXT,
    "treatment_id" INTEGER,

    CONSTRAINT "animal_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "sample" (
    "id" SERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "look_alike_key" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "researcher" TEXT NOT NULL,
    "time" DOUBLE PRECISION,
    "animal_id" INTEGER NOT NULL,
    "tissue_id" INTEGER NOT NULL,

    CONSTRAINT "sample_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "sequence" (
    "id" SERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "operator" TEXT NOT NULL,
    "instrument" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "notes" TEXT,
    "protocol_id" INTEGER NOT NULL,

    CONSTRAINT "sequence_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "stored_file" (
    "id" SERIAL NOT NULL,
    "sha1" CHAR(40) NOT NULL,
    "path" TEXT NOT NULL,
    "format" TEXT NOT NULL,
    "content" BYTEA,
    "sources" JSONB,
    "imported_at" TIMESTAMPTZ NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "stored_file_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "peak_column" (
    "file_id" INTEGER NOT NULL,
    "header" TEXT NOT NULL,
    "sample_id" INTEGER,
    "sequence_id" INTEGER,

    CONSTRAINT "peak_column_pkey" PRIMARY KEY ("file_id","header")
);

-- CreateTable
CREATE TABLE "ms_run" (
    "id" SERIAL NOT NULL,
    "sample_id" INTEGER NOT NULL,
    "sequence_id" INTEGER NOT NULL,
    "scan_file_id" INTEGER,
    "raw_file_id" INTEGER,
    "polarity" "polarity",
    "low_mz" DOUBLE PRECISION,
    "high_mz" DOUBLE PRECISION,

    CONSTRAINT "ms_run_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "peak_group" (
    "id" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "occurrence" INTEGER,
    "formula" TEXT NOT NULL,
    "total_abundance" DOUBLE PRECISION NOT NULL,
    "sample_id" INTEGER NOT NULL,
    "run_id" INTEGER NOT NULL,
    "file_id" INTEGER NOT NULL,

    CONSTRAINT "peak_group_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "peak_group_compound" (
    "group_id" INTEGER NOT NULL,
    "compound_id" INTEGER NOT NULL,

    CONSTRAINT "peak_group_compound_pkey" PRIMARY KEY ("group_id","compound_id")
);

-- CreateTable
CREATE TABLE "peak_group_label" (
    "group_id" INTEGER NOT NULL,
    "element" "element" NOT NULL,
    "enrichment_fraction" DOUBLE PRECISION,

    CONSTRAINT "peak_group_label_pkey" PRIMARY KEY ("group_id","element")
);

-- CreateTable
CREATE TABLE "peak_data" (
    "group_id" INTEGER NOT NULL,
    "label" TEXT NOT NULL,
    "corrected_abundance" DOUBLE PRECISION NOT NULL,
    "raw_abundance" DOUBLE PRECISION,
    "med_mz" DOUBLE PRECISION,
    "med_rt" DOUBLE PRECISION,

    CONSTRAINT "peak_data_pkey" PRIMARY KEY ("group_id","label")
);

-- CreateIndex
CREATE UNIQUE INDEX "compound_name_key" ON "compound"("name");

-- CreateIndex
CREATE UNIQUE INDEX "compound_hmdb_id_key" ON "compound"("hmdb_id");

-- CreateIndex
CREATE INDEX "compound_synonym_compound_id_idx" ON "compound_synonym"("compound_id");

-- CreateIndex
CREATE UNIQUE INDEX "tissue_name_key" ON "tissue"("name");

-- CreateIndex
CREATE UNIQUE INDEX "treatment_name_key" ON "treatment"("name");

-- CreateIndex
CREATE UNIQUE INDEX "lc_protocol_name_key" ON "lc_protocol"("name");

-- CreateIndex
CREATE UNIQUE INDEX "tracer_name_key" ON "tracer"("name");

-- CreateIndex
CREATE INDEX "tracer_compound_id_idx" ON "tracer"("compound_id");

-- CreateIndex
CREATE UNIQUE INDEX "infusate_name_key" ON "infusate"("name");

-- CreateIndex
CREATE INDEX "infusate_tracer_tracer_id_idx" ON "infusate_tracer"("tracer_id");

-- CreateIndex
CREATE UNIQUE INDEX "study_name_key" ON "study"("name");

-- CreateIndex
CREATE INDEX "study_animal_animal_id_idx" ON "study_animal"("animal_id");

-- CreateIndex
CREATE UNIQUE INDEX "animal_name_key" ON "animal"("name");

-- CreateIndex
CREATE INDEX "animal_infusate_id_idx" ON "animal"("infusate_id");

-- CreateIndex
CREATE INDEX "animal_treatment_id_idx" ON "animal"("treatment_id");

-- CreateIndex
CREATE UNIQUE INDEX "sample_name_key" ON "sample"("name");

-- CreateIndex
CREATE INDEX "sample_animal_id_idx" ON "sample"("animal_id");

-- CreateIndex
CREATE INDEX "sample_tissue_id_idx" ON "sample"("tissue_id");

-- CreateIndex
CREATE INDEX "sample_researcher_idx" ON "sample"("researcher");

-- CreateIndex
CREATE INDEX "sample_look_alike_key_idx" ON "sample"("look_alike_key");

-- CreateIndex
CREATE UNIQUE INDEX "sequence_name_key" ON "sequence"("name");

-- CreateIndex
CREATE INDEX "sequence_protocol_id_idx" ON "sequence"("protocol_id");

-- CreateIndex
CREATE UNIQUE INDEX "stored_file_sha1_key" ON "stored_file"("sha1");

-- CreateIndex
CREATE INDEX "peak_column_sample_id_idx" ON "peak_column"("sample_id");

-- CreateIndex
CREATE INDEX "peak_column_sequence_id_idx" ON "peak_column"("sequence_id");

-- CreateIndex
CREATE UNIQUE INDEX "ms_run_scan_file_id_key" ON "ms_run"("scan_file_id");

-- CreateIndex
CREATE INDEX "ms_run_sequence_id_idx" ON "ms_run"("sequence_id");

-- CreateIndex
CREATE INDEX "ms_run_raw_file_id_idx" ON "ms_run"("raw_file_id");

-- CreateIndex
CREATE UNIQUE INDEX "ms_run_sample_id_id_key" ON "ms_run"("sample_id", "id");

-- CreateIndex
CREATE INDEX "peak_group_file_id_idx" ON "peak_group"("file_id");

-- CreateIndex
CREATE UNIQUE INDEX "peak_group_sample_id_key_key" ON "peak_group"("sample_id", "key");

-- CreateIndex
CREATE INDEX "peak_group_compound_compound_id_idx" ON "peak_group_compound"("compound_id");

-- AddForeignKey
ALTER TABLE "compound_synonym" ADD CONSTRAINT "compound_synonym_compound_id_fkey" FOREIGN KEY ("compound_id") REFERENCES "compound"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "tracer" ADD CONSTRAINT "tracer_compound_id_fkey" FOREIGN KEY ("compound_id") REFERENCES "compound"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "tracer_label" ADD CONSTRAINT "tracer_label_tracer_id_fkey" FOREIGN KEY ("tracer_id") REFERENCES "tracer"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "infusate_tracer" ADD CONSTRAINT "infusate_tracer_infusate_id_fkey" FOREIGN KEY ("infusate_id") REFERENCES "infusate"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "infusate_tracer" ADD CONSTRAINT "infusate_tracer_tracer_id_fkey" FOREIGN KEY ("tracer_id") REFERENCES "tracer"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "study_animal" ADD CONSTRAINT "study_animal_study_id_fkey" FOREIGN KEY ("study_id") REFERENCES "study"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "study_animal" ADD CONSTRAINT "study_animal_animal_id_fkey" FOREIGN KEY ("animal_id") REFERENCES "animal"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "animal" ADD CONSTRAINT "animal_infusate_id_fkey" FOREIGN KEY ("infusate_id") REFERENCES "infusate"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "animal" ADD CONSTRAINT "animal_treatment_id_fkey" FOREIGN KEY ("treatment_id") REFERENCES "treatment"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "sample" ADD CONSTRAINT "sample_animal_id_fkey" FOREIGN KEY ("animal_id") REFERENCES "animal"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "sample" ADD CONSTRAINT "sample_tissue_id_fkey" FOREIGN KEY ("tissue_id") REFERENCES "tissue"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "sequence" ADD CONSTRAINT "sequence_protocol_id_fkey" FOREIGN KEY ("protocol_id") REFERENCES "lc_protocol"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "peak_column" ADD CONSTRAINT "peak_column_file_id_fkey" FOREIGN KEY ("file_id") REFERENCES "stored_file"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "peak_column" ADD CONSTRAINT "peak_column_sample_id_fkey" FOREIGN KEY ("sample_id") REFERENCES "sample"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "peak_column" ADD CONSTRAINT "peak_column_sequence_id_fkey" FOREIGN KEY ("sequence_id") REFERENCES "sequence"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ms_run" ADD CONSTRAINT "ms_run_sample_id_fkey" FOREIGN KEY ("sample_id") REFERENCES "sample"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ms_run" ADD CONSTRAINT "ms_run_sequence_id_fkey" FOREIGN KEY ("sequence_id") REFERENCES "sequence"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ms_run" ADD CONSTRAINT "ms_run_scan_file_id_fkey" FOREIGN KEY ("scan_file_id") REFERENCES "stored_file"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ms_run" ADD CONSTRAINT "ms_run_raw_file_id_fkey" FOREIGN KEY ("raw_file_id") REFERENCES "stored_file"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "peak_group" ADD CONSTRAINT "peak_group_sample_id_run_id_fkey" FOREIGN KEY ("sample_id", "run_id") REFERENCES "ms_run"("sample_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "peak_group" ADD CONSTRAINT "peak_group_file_id_fkey" FOREIGN KEY ("file_id") REFERENCES "stored_file"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "peak_group_compound" ADD CONSTRAINT "peak_group_compound_group_id_fkey" FOREIGN KEY ("group_id") REFERENCES "peak_group"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "peak_group_compound" ADD CONSTRAINT "peak_group_compound_compound_id_fkey" FOREIGN KEY ("compound_id") REFERENCES "compound"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "peak_group_label" ADD CONSTRAINT "peak_group_label_group_id_fkey" FOREIGN KEY ("group_id") REFERENCES "peak_group"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "peak_data" ADD CONSTRAINT "peak_data_group_id_fkey" FOREIGN KEY ("group_id") REFERENCES "peak_group"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- What the schema language cannot say.
CREATE UNIQUE INDEX "ms_run_one_placeholder" ON "ms_run"("sample_id", "sequence_id") WHERE "scan_file_id" IS NULL;
ALTER TABLE "ms_run" ADD CONSTRAINT "ms_run_scan_values" CHECK (num_nulls("scan_file_id", "polarity", "low_mz", "high_mz") IN (0, 4));
ALTER TABLE "animal" ADD CONSTRAINT "animal_amounts" CHECK ("age" >= 0 AND "weight" >= 0 AND "infusion_rate" >= 0);
ALTER TABLE "infusate_tracer" ADD CONSTRAINT "infusate_tracer_concentration" CHECK ("concentration" >= 0);
ALTER TABLE "tracer_label" ADD CONSTRAINT "tracer_label_count" CHECK ("count" >= 1);
ALTER TABLE "peak_data" ADD CONSTRAINT "peak_data_abundances" CHECK ("corrected_abundance" >= 0 AND "raw_abundance" >= 0);
