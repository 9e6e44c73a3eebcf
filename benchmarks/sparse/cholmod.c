/*
 * Factorises a matrix with CHOLMOD. The file holds, as 32-bit integers, the size, the cell's size, the number of cells
 * and their equations; then, as doubles, the block that all cells share. Prints one JSON object.
 */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <suitesparse/cholmod.h>
#include <time.h>

static double seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec + 1e-9 * now.tv_nsec;
}

static void *read_items(FILE *file, size_t size, size_t count) {
  void *items = malloc(size * count);
  if (!file || !items || fread(items, size, count, file) != count) exit(1);
  return items;
}

static cholmod_sparse *read_matrix(const char *path, cholmod_common *common) {
  FILE *file = fopen(path, "rb");
  int *head = read_items(file, sizeof(int), 3);
  size_t size = head[0], width = head[1], cells = head[2];
  int *equations = read_items(file, sizeof(int), cells * width);
  double *block = read_items(file, sizeof(double), width * width);
  size_t most = cells * width * (width + 1) / 2;
  cholmod_triplet *entries = cholmod_allocate_triplet(size, size, most, -1, CHOLMOD_REAL, common);
  for (int *cell = equations; cell < equations + cells * width; cell += width) {
    for (size_t i = 0; i < width; i++) {
      for (size_t j = 0; j <= i; j++) {
        if (cell[i] < 0 || cell[j] < 0) continue;
        ((int *)entries->i)[entries->nnz] = cell[i];
        ((int *)entries->j)[entries->nnz] = cell[j];
        ((double *)entries->x)[entries->nnz++] = block[i * width + j];
      }
    }
  }
  cholmod_sparse *matrix = cholmod_triplet_to_sparse(entries, 0, common);
  cholmod_free_triplet(&entries, common);
  return matrix;
}

/* OpenBLAS names the kernels that it chose. Any other BLAS is known by its file. */
static const char *blas(void) {
  char *(*describe)(void) = dlsym(RTLD_DEFAULT, "openblas_get_config");
  Dl_info library;
  if (describe) return describe();
  return dladdr(dlsym(RTLD_DEFAULT, "dgemm_"), &library) ? realpath(library.dli_fname, NULL) : "unknown";
}

int main(int count, char **arguments) {
  if (count != 2) return 2;
  cholmod_common common;
  cholmod_start(&common);
  common.nmethods = 1;
  common.method[0].ordering = CHOLMOD_METIS;
  common.supernodal = CHOLMOD_SUPERNODAL;
  cholmod_sparse *matrix = read_matrix(arguments[1], &common);

  double start = seconds();
  cholmod_factor *factor = cholmod_analyze(matrix, &common);
  double analysed = seconds();
  if (!factor || !cholmod_factorize(matrix, factor, &common) || common.status != CHOLMOD_OK) return 1;
  double factorised = seconds();

  cholmod_dense *x = cholmod_solve(CHOLMOD_A, factor, cholmod_ones(matrix->nrow, 1, CHOLMOD_REAL, &common), &common);
  double work = 0;
  for (size_t i = 0; i < matrix->nrow; i++) work += ((double *)x->x)[i];
  printf("{\"analysis\": %g, \"factorisation\": %g, \"flops\": %g, \"work\": %.17g, \"blas\": \"%s\"}\n",
         analysed - start, factorised - analysed, common.fl, work, blas());
  return 0;
}
