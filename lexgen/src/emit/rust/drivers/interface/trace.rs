//~ `%option debug`, which needs `std`.
impl Scanner<'_> {
    fn trace(&self, rule: usize) {
        //~ hole lines
        static LINES: [u8; 3] = [0, 2, 3];
        //~ end
        std::eprintln!("--accepting rule at line {} ({:?})", LINES[rule], self.text());
    }
}
