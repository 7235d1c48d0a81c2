#ifndef SAMPLE_IN_CLASS //~
#include "class.hh" //~
#else //~
//~ Symbols as a whole: a kind, a value and a location.
/// The value and the location of a symbol. The parser's stack is made of these.
struct yymx_slot {
    yymx_slot() : value()HOLE(no_location, , location()) {}
    /// Takes over from another, whose value `yytype` knows how to move.
    template <typename Type> yymx_slot(Type yytype, yymx_slot &yyother)
#if SAMPLE_VARIANTS //~
        : value(HOLE(taken_value, value_type::yymx_uncleared()))HOLE(taken_location, , location(YY_MOVE(yyother.location)))
#endif //~
    {
        yytype.move(value, yyother.value);
    }

    value_type value;
    //~ hole located
    location_type location;
    //~ end
};

#if SAMPLE_VARIANTS //~
//~ hole with_variants
// What can be done to a value of type T, perhaps with another at hand.
struct yymx_moving {
    template <typename T> static void run(value_type &yyto, value_type &yyfrom) { yyto.move<T>(yyfrom); }
};
struct yymx_copying {
    template <typename T> static void run(value_type &yyto, const value_type &yyfrom) { yyto.copy<T>(yyfrom); }
};
struct yymx_destroying {
    template <typename T> static void run(value_type &yyvalue, value_type &) { yyvalue.destroy<T>(); }
};

/// Does one of those with the type of a kind of token, if it has one.
template <typename yymx_job, typename yymx_other>
static void yymx_on_token(int yykind, value_type &yyvalue, yymx_other &yyother)
{
    YY_USE(yyvalue);
    YY_USE(yyother);
    switch (yykind) {
    //~ hole token_types
    case symbol_kind::S_WORD:
        return yymx_job::template run< std::string >(yyvalue, yyother);
    //~ end
    default:
        return;
    }
}

/// Runs the grammar's destructor for a symbol. With variants, that comes before the end of every value.
static void yymx_run_destructor(int yykind, yymx_slot &yysym)
{
    YY_USE(yysym);
    switch (yykind) {
    //~ hole destructors
    case symbol_kind::S_WORD:
        { std::cerr << yysym.value.as< std::string >(); }
        break;
    //~ end
    default:
        break;
    }
}

//~ end
#endif //~
/// The kind of a symbol.
struct by_kind {
    typedef token_kind_type kind_type;

    by_kind() YY_NOEXCEPT : kind_(symbol_kind::HOLE(empty_kind, S_YYEMPTY)) {}
    by_kind(kind_type yytoken) YY_NOEXCEPT : kind_(yytranslate_(yytoken)) {}

    symbol_kind_type kind() const YY_NOEXCEPT { return kind_; }
    /// The older name of kind.
    symbol_kind_type type_get() const YY_NOEXCEPT { return kind_; }
    bool empty() const YY_NOEXCEPT { return kind_ == symbol_kind::HOLE(empty_kind, S_YYEMPTY); }
    void clear() YY_NOEXCEPT { kind_ = symbol_kind::HOLE(empty_kind, S_YYEMPTY); }

    symbol_kind_type kind_;
};
typedef by_kind by_type;

//~ A template, so that its copy constructor is compiled only for a program that uses it.
/// A token with its value and its location, or no token.
template <typename Base> struct basic_symbol : Base, yymx_slot {
    basic_symbol() : Base(), yymx_slot() {}
    basic_symbol(const basic_symbol &yyother) : Base(), yymx_slot()
    {
        //~ hole located
        this->location = yyother.location;
        //~ end
#if SAMPLE_VARIANTS //~
        HOLE(copy_value, yymx_on_token<yymx_copying>(yyother.kind_, this->value, yyother.value);)
#endif //~
        this->kind_ = yyother.kind_;
    }
#if YY_CPLUSPLUS >= 201103L
    basic_symbol(basic_symbol &&yyother) : Base(), yymx_slot() { move(yyother); }
    basic_symbol &operator=(basic_symbol yyother) { return clear(), move(yyother), *this; }
#endif
    ~basic_symbol() { clear(); }

    /// Takes the other's token, and leaves it none. There must be none here.
    void move(basic_symbol &yyother)
    {
        //~ hole located
        this->location = YY_MOVE(yyother.location);
        //~ end
#if SAMPLE_VARIANTS //~
        HOLE(move_value, yymx_on_token<yymx_moving>(yyother.kind_, this->value, yyother.value);)
#endif //~
        this->kind_ = yyother.kind_;
        yyother.Base::clear();
    }

    /// Drops the token.
    void clear() YY_NOEXCEPT
    {
#if SAMPLE_VARIANTS //~
        //~ hole with_variants
        yymx_run_destructor(this->kind_, *this);
        yymx_on_token<yymx_destroying>(this->kind_, this->value, this->value);
        //~ end
#endif //~
        Base::clear();
    }

#if API_DEBUG || HOLE(names_needed, 1)
    HOLE(name_type, std::string )name() const { return symbol_name(this->kind_); }
#endif
#if YY_CPLUSPLUS < 201103L

private:
    basic_symbol &operator=(const basic_symbol &);
#endif
};

/// What the scanner gives.
struct symbol_type : basic_symbol<by_kind> {
    typedef basic_symbol<by_kind> super_type;

    symbol_type() {}
#if SAMPLE_VARIANTS //~
    //~ hole with_variants

    //~ hole constructors
    symbol_type(int yytoken, std::string yyvalue, location_type yylocation)
    {
        yymx_build< std::string >(yytranslate_(yytoken), yyvalue, yylocation);
    }
    //~ end

    void yymx_build(symbol_kind_type yykind HOLE(location_reference, , location_type &yylocation))
    {
        //~ hole located
        this->location = YY_MOVE(yylocation);
        //~ end
        kind_ = yykind;
    }

    template <typename T, typename Given>
    void yymx_build(symbol_kind_type yykind, Given &yyvalue HOLE(location_reference, , location_type &yylocation))
    {
        //~ hole located
        this->location = YY_MOVE(yylocation);
        //~ end
        this->value.template emplace<T>(YY_MOVE(yyvalue));
        kind_ = yykind;
    }
    //~ end
#endif //~
};
//~ hole makers
//~ end
#endif //~
