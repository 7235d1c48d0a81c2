/* This header has only functions, and those are built in. */
