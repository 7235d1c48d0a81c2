/* Inverts a matrix by Gauss-Jordan elimination, and multiplies to check the result. */
#include <math.h>
#include <stdio.h>

#define N 3

typedef struct {
    double at[N][N];
} Matrix;

static Matrix multiply(Matrix a, Matrix b) {
    Matrix product = {0};
    for (int i = 0; i < N; i++)
        for (int j = 0; j < N; j++)
            for (int k = 0; k < N; k++) product.at[i][j] += a.at[i][k] * b.at[k][j];
    return product;
}

static void add_row(Matrix *m, int to, int from, double factor) {
    for (int j = 0; j < N; j++) m->at[to][j] += factor * m->at[from][j];
}

/* Gives the determinant. If that is 0, there is no inverse. */
static double invert(Matrix m, Matrix *inverse) {
    double determinant = 1;
    *inverse = (Matrix){0};
    for (int i = 0; i < N; i++) inverse->at[i][i] = 1;
    for (int i = 0; i < N; i++) {
        for (int below = i + 1; below < N && fabs(m.at[i][i]) < 1e-12; below++) {
            add_row(&m, i, below, 1);
            add_row(inverse, i, below, 1);
        }
        double pivot = m.at[i][i];
        if (fabs(pivot) < 1e-12) return 0;
        determinant *= pivot;
        for (int j = 0; j < N; j++) {
            m.at[i][j] /= pivot;
            inverse->at[i][j] /= pivot;
        }
        for (int other = 0; other < N; other++) {
            double factor = other == i ? 0 : -m.at[other][i];
            add_row(&m, other, i, factor);
            add_row(inverse, other, i, factor);
        }
    }
    return determinant;
}

static void print(const char *title, Matrix m) {
    puts(title);
    for (int i = 0; i < N; i++)
        for (int j = 0; j < N; j++) printf("%7.2f%s", m.at[i][j], j == N - 1 ? "\n" : "");
}

int main(void) {
    Matrix m = {{{2, 1, 1}, {4, 4, 0}, {2, 3, 3}}}, inverse;
    printf("determinant %g\n", invert(m, &inverse));
    print("inverse", inverse);
    print("product", multiply(m, inverse));
    return 0;
}
