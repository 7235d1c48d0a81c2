%%
s: 'x' { name::<'static>() }
