/* The Mandelbrot set, and the area of a quarter circle. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

int mandelbrot(int side) {
    int inside = 0;
    for (int row = 0; row < side; row++)
        for (int column = 0; column < side; column++) {
            double real = 2.0 * column / side - 1.5, imaginary = 2.0 * row / side - 1.0;
            double x = 0, y = 0;
            int turns = 0;
            while (turns < 100 && x * x + y * y <= 4.0) {
                double next = x * x - y * y + real;
                y = 2.0 * x * y + imaginary;
                x = next;
                turns++;
            }
            if (turns == 100) inside++;
        }
    return inside;
}

double quarter_circle(int strips) {
    double area = 0, width = 1.0 / strips;
    for (int strip = 0; strip < strips; strip++) {
        double x = (strip + 0.5) * width;
        area += sqrt(1.0 - x * x) * width;
    }
    return area;
}

int main(int argc, char **argv) {
    int rounds = atoi(argv[1]);
    double total = 0;
    for (int round = 0; round < rounds; round++) total += mandelbrot(120) + quarter_circle(300000);
    printf("%.9f\n", total);
}
