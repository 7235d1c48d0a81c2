['s'] = STRING, ['n'] = NUMBER, ['t'] = TRUE, ['f'] = FALSE, ['z'] = NIL,
