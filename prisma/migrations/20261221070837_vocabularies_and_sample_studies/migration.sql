-- CreateTable
CREATE TABLE "vocabulary" (
    "header" TEXT NOT NULL,
    "revision" INTEGER NOT NULL DEFAULT 0,
    "import_revision" INTEGER NOT NULL DEFAULT 0,
    "cache_key" TEXT NOT NULL,

    CONSTRAINT "vocabulary_pkey" PRIMARY KEY ("header")
);

-- CreateTable
CREATE TABLE "vocabulary_source" (
    "header" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "version" TEXT,
    "licence" TEXT,
    "imported_at" TIMESTAMPTZ NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "vocabulary_source_pkey" PRIMARY KEY ("header","name")
);

-- CreateTable
CREATE TABLE "term" (
    "id" SERIAL NOT NULL,
    "header" TEXT NOT NULL,
    "code" TEXT,
    "name" TEXT NOT NULL,
    "name_key" TEXT NOT NULL,
    "definition" TEXT,
    "origin" TEXT NOT NULL,
    "source" TEXT,
    "status" TEXT NOT NULL DEFAULT 'active',
    "source_synonyms" JSONB NOT NULL DEFAULT '[]',
    "kept_synonyms" JSONB NOT NULL DEFAULT '[]',
    "own_synonyms" JSONB NOT NULL DEFAULT '[]',
    "hidden_synonyms" JSONB NOT NULL DEFAULT '[]',
    "parents" JSONB NOT NULL DEFAULT '[]',
    "alt_codes" JSONB NOT NULL DEFAULT '[]',
    "successor_id" INTEGER,
    "revision" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "term_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "term_use" (
    "term_id" INTEGER NOT NULL,
    "header" TEXT NOT NULL,
    "count" INTEGER NOT NULL,

    CONSTRAINT "term_use_pkey" PRIMARY KEY ("term_id")
);

-- CreateTable
CREATE TABLE "correction" (
    "header" TEXT NOT NULL,
    "written" TEXT NOT NULL,
    "term_id" INTEGER NOT NULL,

    CONSTRAINT "correction_pkey" PRIMARY KEY ("header","written")
);

-- CreateTable
CREATE TABLE "sample_study" (
    "id" TEXT NOT NULL,
    "author_id" TEXT NOT NULL,
    "author_name" TEXT NOT NULL,
    "request_key" TEXT,
    "labels" TEXT[],
    "positions" INTEGER NOT NULL,
    "other_columns" JSONB NOT NULL DEFAULT '[]',
    "created_at" TIMESTAMPTZ NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "sample_study_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "sample_value" (
    "study_id" TEXT NOT NULL,
    "sample" INTEGER NOT NULL,
    "header" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "written" TEXT NOT NULL,
    "value" TEXT NOT NULL,
    "term_id" INTEGER,

    CONSTRAINT "sample_value_pkey" PRIMARY KEY ("study_id","sample","header","position")
);

-- CreateIndex
CREATE INDEX "term_header_name_key_idx" ON "term"("header", "name_key");

-- CreateIndex
CREATE INDEX "term_header_status_revision_idx" ON "term"("header", "status", "revision");

-- CreateIndex
CREATE UNIQUE INDEX "term_header_code_key" ON "term"("header", "code");

-- CreateIndex
CREATE INDEX "term_use_header_idx" ON "term_use"("header");

-- CreateIndex
CREATE INDEX "correction_term_id_idx" ON "correction"("term_id");

-- CreateIndex
CREATE UNIQUE INDEX "sample_study_request_key_key" ON "sample_study"("request_key");

-- CreateIndex
CREATE INDEX "sample_study_author_id_idx" ON "sample_study"("author_id");

-- CreateIndex
CREATE INDEX "sample_value_term_id_idx" ON "sample_value"("term_id");

-- AddForeignKey
ALTER TABLE "term_use" ADD CONSTRAINT "term_use_term_id_fkey" FOREIGN KEY ("term_id") REFERENCES "term"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "correction" ADD CONSTRAINT "correction_term_id_fkey" FOREIGN KEY ("term_id") REFERENCES "term"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "sample_value" ADD CONSTRAINT "sample_value_study_id_fkey" FOREIGN KEY ("study_id") REFERENCES "sample_study"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "sample_value" ADD CONSTRAINT "sample_value_term_id_fkey" FOREIGN KEY ("term_id") REFERENCES "term"("id") ON DELETE SET NULL ON UPDATE CASCADE;
