CREATE TYPE "study_status" AS ENUM ('running', 'paused', 'completed', 'cancelled', 'failed');
CREATE TYPE "chunk_state" AS ENUM ('waiting', 'held', 'done');

CREATE TABLE "study" (
    "id" UUID PRIMARY KEY,
    "serial" BIGSERIAL NOT NULL,
    "project_id" UUID NOT NULL REFERENCES "project"("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    "author_id" TEXT NOT NULL REFERENCES "user"("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    "base_id" UUID REFERENCES "model_revision"("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    "name" TEXT NOT NULL,
    "method" TEXT NOT NULL,
    "source" TEXT NOT NULL,
    "variant_table" TEXT,
    "extensions" TEXT NOT NULL DEFAULT '[]',
    "outline" TEXT NOT NULL,
    "warnings" TEXT NOT NULL,
    "course" TEXT NOT NULL DEFAULT '{}',
    "format_version" INTEGER NOT NULL,
    "edition" INTEGER NOT NULL DEFAULT 0,
    "solver_version" TEXT NOT NULL,
    "status" "study_status" NOT NULL DEFAULT 'running',
    "error" TEXT,
    "size" INTEGER NOT NULL,
    "choosing" BOOLEAN NOT NULL,
    "cut" INTEGER NOT NULL DEFAULT 0,
    "open" INTEGER NOT NULL DEFAULT 0,
    "counts" INTEGER[],
    "revision" INTEGER NOT NULL DEFAULT 0,
    "threads" INTEGER NOT NULL DEFAULT 0,
    "cost" DOUBLE PRECISION,
    "recent_rows" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "recent_seconds" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "ticked_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "idempotency_key" TEXT,
    "request_hash" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "finished_at" TIMESTAMPTZ(3)
);
CREATE UNIQUE INDEX "study_serial_key" ON "study"("serial");
CREATE UNIQUE INDEX "study_author_id_idempotency_key_key" ON "study"("author_id", "idempotency_key");
CREATE INDEX "study_project_id_serial_idx" ON "study"("project_id", "serial");
CREATE INDEX "study_status_idx" ON "study"("status");

CREATE TABLE "study_chunk" (
    "id" BIGSERIAL PRIMARY KEY,
    "study_id" UUID NOT NULL REFERENCES "study"("id") ON DELETE CASCADE ON UPDATE CASCADE,
    "first" INTEGER NOT NULL,
    "count" INTEGER NOT NULL,
    "state" "chunk_state" NOT NULL DEFAULT 'waiting',
    "attempt" INTEGER NOT NULL DEFAULT 0,
    "lost_attempts" INTEGER NOT NULL DEFAULT 0,
    "lease_expires_at" TIMESTAMPTZ(3),
    "offered_at" TIMESTAMPTZ(3),
    "revision" INTEGER,
    "broken" INTEGER NOT NULL DEFAULT 0,
    "rows" BYTEA
);
CREATE UNIQUE INDEX "study_chunk_study_id_first_key" ON "study_chunk"("study_id", "first");
CREATE INDEX "study_chunk_study_id_revision_idx" ON "study_chunk"("study_id", "revision");
CREATE INDEX "study_chunk_open_idx" ON "study_chunk"("state", "study_id") WHERE state <> 'done';

ALTER TABLE "worker" ADD COLUMN "study_threads" INTEGER NOT NULL DEFAULT 0;
