#include "members.cc" //~
namespace yy { //~
#include "../../drivers/lr/tables.c" //~
//~ The stacks of the LR engine, and the lives of the values on them.
typedef HOLE(name, parser) yymx_parser;
typedef yymx_parser::value_type yymx_value;
typedef yymx_parser::yymx_slot yymx_slot;

// A step that builds or moves a variant is told its type: by yymx_untyped, by yymx_typed<T>, or where
// only the run knows it by YYMX_TYPE_OF or YYMX_TYPE_OF_TOKEN. Other values need no such help.
struct yymx_untyped {
    void build(yymx_value &) const {}
    void move(yymx_value &, yymx_value &) const {}
};

#if SAMPLE_VARIANTS //~
//~ hole with_variants
template <typename T> struct yymx_typed {
    void build(yymx_value &yyvalue) const { yyvalue.emplace<T>(); }
    void move(yymx_value &yyto, yymx_value &yyfrom) const { yyto.move<T>(yyfrom); }
};

// Like yymx_on_token, for any symbol.
template <typename yymx_job> void yymx_on_symbol(int yykind, yymx_value &yyvalue, yymx_value &yyother)
{
    switch (yykind) {
    //~ hole symbol_types
    case yymx_parser::symbol_kind::S_value:
        return yymx_job::template run< std::string >(yyvalue, yyother);
    //~ end
    default:
        return yymx_parser::yymx_on_token<yymx_job>(yykind, yyvalue, yyother);
    }
}

template <typename yymx_job, bool yyis_token> struct yymx_type_of {
    explicit yymx_type_of(int yykind) : yykind_(yykind) {}
    void move(yymx_value &yyto, yymx_value &yyfrom) const
    {
        if (yyis_token)
            yymx_parser::yymx_on_token<yymx_job>(yykind_, yyto, yyfrom);
        else
            yymx_on_symbol<yymx_job>(yykind_, yyto, yyfrom);
    }

    int yykind_;
};

// Moves a value, and leaves what remains of it to be destroyed.
struct yymx_rehousing {
    template <typename T> static void run(yymx_value &yyto, yymx_value &yyfrom)
    {
        yyto.emplace<T>(YY_MOVE(yyfrom.as<T>()));
    }
};

#define YYMX_TYPE_OF(yymx_job, Kind) (yymx_type_of<yymx_job, false>(Kind))
#define YYMX_TYPE_OF_TOKEN(Kind) (yymx_type_of<yymx_parser::yymx_moving, true>(Kind))

// Ends the life of the value of a symbol.
inline void yymx_drop(int yykind, yymx_slot &yysym)
{
    yymx_parser::yymx_run_destructor(yykind, yysym);
    yymx_on_symbol<yymx_parser::yymx_destroying>(yykind, yysym.value, yysym.value);
}
//~ end
#else //~
//~ hole without_variants
#define YYMX_TYPE_OF(yymx_job, Kind) yymx_untyped()
#define YYMX_TYPE_OF_TOKEN(Kind) yymx_untyped()

inline void yymx_drop(int, yymx_slot &yysym) { yysym.value = yymx_value(); }
//~ end
#endif //~

// Ends the lives of the slots on top, from the top down.
inline void yymx_pop(const yy_state_t *yyssp, yymx_slot *yyvsp, ptrdiff_t yycount)
{
    for (; yycount > 0; --yycount, --yyssp, --yyvsp) {
        YYMX_WITH_VARIANTS(yymx_drop(yystos[*yyssp], *yyvsp);)
        yyvsp->~yymx_slot();
    }
}

// The memory of the two stacks. The tops are variables of the parsing function, and so in registers.
class yymx_stacks {
public:
    explicit yymx_stacks(size_t yyroom)
        : yystates(yyroom), yyslots(std::allocator<yymx_slot>().allocate(yyroom)), yyowned(0) {}

    ~yymx_stacks()
    {
        while (yyowned-- > 0) {
            YYMX_WITH_VARIANTS(yymx_value &yyvalue = yyslots[yyowned].value;)
            YYMX_WITH_VARIANTS(yymx_on_symbol<yymx_parser::yymx_destroying>(yykind(yyowned), yyvalue, yyvalue);)
            yyslots[yyowned].~yymx_slot();
        }
        std::allocator<yymx_slot>().deallocate(yyslots, yystates.size());
    }

    // Moves the first yycount slots to twice the room. If that throws, all stay where they are.
    void yygrow(size_t yycount)
    {
        yymx_stacks yyother(2 * yystates.size());
        std::copy(yystates.begin(), yystates.end(), yyother.yystates.begin());
        for (size_t &yyat = yyother.yyowned; yyat < yycount; ++yyat)
            ::new (YY_CAST(void *, yyother.yyslots + yyat))
                yymx_slot(YYMX_TYPE_OF(yymx_rehousing, yykind(yyat)), yyslots[yyat]);
        yystates.swap(yyother.yystates);
        std::swap(yyslots, yyother.yyslots);
    }

    std::vector<yy_state_t> yystates;
    yymx_slot *yyslots;

private:
    yymx_stacks(const yymx_stacks &);
    yymx_stacks &operator=(const yymx_stacks &);

    // The slot at the bottom belongs to no symbol.
    int yykind(size_t yyat) const { return yyat == 0 ? -1 : yystos[yystates[yyat]]; }

    // The slots that end with this object: only while they move, the new ones and then the old.
    size_t yyowned;
};

#ifdef __GNUC__
# define YYMX_ALWAYS_INLINE __attribute__((__always_inline__))
#else
# define YYMX_ALWAYS_INLINE
#endif

// Ends the lives of what a parse leaves, even if an action returns from it. If its constructor or its
// destructor were a call, the variables that it refers to could not stay in registers.
class yymx_sweeper {
public:
    YYMX_ALWAYS_INLINE yymx_sweeper(yymx_stacks &yymx_own_stacks, yymx_slot *&yyvsp, yymx_slot &yylhs, int &yymx_acting)
        : yystacks_(yymx_own_stacks), yyvsp_(yyvsp), yylhs_(yylhs), yyacting_(yymx_acting)
    {
        ::new (YY_CAST(void *, yyvsp)) yymx_slot();
    }

    YYMX_ALWAYS_INLINE ~yymx_sweeper()
    {
        if (yyacting_)
            yymx_drop(yyr1[yyacting_], yylhs_);
        yysweep(yystacks_, yyvsp_);
    }

private:
    static void yysweep(yymx_stacks &yymx_own_stacks, yymx_slot *yyvsp)
    {
        const ptrdiff_t yydepth = yyvsp - yymx_own_stacks.yyslots;
        yymx_pop(&yymx_own_stacks.yystates[0] + yydepth, yyvsp, yydepth);
        yymx_own_stacks.yyslots->~yymx_slot();
    }

    yymx_stacks &yystacks_;
    yymx_slot *&yyvsp_;
    yymx_slot &yylhs_;
    int &yyacting_;
};

// For actions that say yystack_[0].value, where 0 is the top.
struct yymx_stack_view {
    yymx_stack_view(yymx_slot *yymx_top, ptrdiff_t yysize) : yytop_(yymx_top), yysize_(yysize) {}
    yymx_slot &operator[](ptrdiff_t yydown) const { return yytop_[-yydown]; }
    ptrdiff_t size() const { return yysize_; }

    yymx_slot *yytop_;
    ptrdiff_t yysize_;
};
} //~
