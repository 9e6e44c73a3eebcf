CREATE TABLE "column_mapping" (
    "id" UUID PRIMARY KEY,
    "project_id" UUID NOT NULL REFERENCES "project"("id") ON DELETE CASCADE ON UPDATE CASCADE,
    "key" TEXT NOT NULL,
    "entry" TEXT NOT NULL,
    "author_id" TEXT NOT NULL REFERENCES "user"("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    "updated_at" TIMESTAMPTZ(3) NOT NULL
);
CREATE UNIQUE INDEX "column_mapping_project_id_key_key" ON "column_mapping"("project_id", "key");
