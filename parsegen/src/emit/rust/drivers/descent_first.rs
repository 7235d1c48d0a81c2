//~ In the direct style, a top-down parse begins as recursive descent.
if run.engine.position == YY_START {
    if let Err(YyStop::Ended(status)) = run.descend(hole!(first_arguments)) {
        return Err(status);
    }
}
