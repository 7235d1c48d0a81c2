  #include <stdio.h>
int main(int count, char **words) {
switch (count) {
        case 1: /* no { here */
puts("}");
  break;
default:
printf("%s\n",
words[1]);
      }
}
