/* A script: no main, and the statements run in order. */
long factorial(int n) { return n < 2 ? 1 : n * factorial(n - 1); }

double e = 0;
for (int n = 0; n < 18; n++) e += 1.0 / factorial(n);

echo "20! and e:";
echo factorial(20);
echo e;
