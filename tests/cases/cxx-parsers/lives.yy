/* Each value ends exactly once, whichever move throws: in the scanner, on the stack, or while the
   stack grows. So too if an action returns. The values cannot be copied, and are over-aligned. */
%language "c++"
%define api.value.type variant
%define api.token.constructor
%define api.value.automove

%code requires {
#include <cstdint>
#include <memory>

static int alive, moves_left;

struct alignas(64) Tree {
    Tree() : size(new int(1)) { born(); }
    Tree(Tree &&other) : size(std::move(may_throw(other).size)) { born(); }
    Tree &operator=(Tree &&other) { return size = std::move(may_throw(other).size), *this; }
    ~Tree() { --alive; }

    void born() { alive += reinterpret_cast<std::uintptr_t>(this) % 64 == 0 ? 1 : 1000; }
    static Tree &may_throw(Tree &tree) { return --moves_left == 0 ? throw 0 : tree; }
    std::unique_ptr<int> size;
};
}
%code {
static const char *cursor;

static yy::parser::symbol_type yylex()
{
    const char letter = *cursor++;
    return letter == 'a' ? yy::parser::make_LEAF(Tree()) : yy::parser::symbol_type(letter);
}
}

%token <Tree> LEAF
%nterm <Tree> tree leaf

%%

top: tree { std::cout << "size " << *$1.size << '\n'; };
leaf: LEAF | '(' error ')' {};
tree: leaf | leaf tree { $$ = $2; ++*$$.size; } | leaf '!' { return 7; };

%%

void yy::parser::error(const std::string &) {}

int main()
{
    yy::parser parser;
    for (const std::string &text : {std::string(210, 'a') + "(aa)a", std::string("aaa!")}) {
        int status = -1, thrown = 0;
        for (; status < 0 && alive == 0; ++thrown) {
            cursor = text.c_str();
            moves_left = thrown + 1;
            try {
                status = parser.parse();
            } catch (int) {
            }
        }
        std::cout << "status " << status << ", " << alive << " alive, thrown: " << (thrown > 5) << '\n';
    }
}
