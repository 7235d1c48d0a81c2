/* time.h, in the zone that the tests run in. */
#include <time.h>

#include "seeded.h"

int main(void) {
    for (int left = rounds(); left > 0; left--) {
        time_t moment = (time_t)(bits() % 6000000000) - 1000000000;
        char text[256];
        strftime(text, sizeof text, "%a %A %b %B %c %C %d %D %e %F %g %G %H %I %j %m %M %p", gmtime(&moment));
        printf("%s ", text);
        strftime(text, sizeof text, "%r %R %S %T %u %U %V %w %W %x %X %Ey %Y %z %Z %%", localtime(&moment));
        printf("%s %zu %s", text, strftime(text + 250, 4, "%Y", gmtime(&moment)), ctime(&moment));
        struct tm time = {.tm_year = 70 + below(90), .tm_hour = 12, .tm_isdst = -1};
        time.tm_mon = below(40) - 15, time.tm_mday = below(90) - 30, time.tm_sec = below(9000) - 4000;
        printf("%ld ", (long)mktime(&time));
        printf("%d %d %s", time.tm_yday, time.tm_isdst, asctime(&time));
    }
}
