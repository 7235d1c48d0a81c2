/* Reads nested lists such as `fruit(apple, pear)` into a tree. */
%language "c++"
%require "3.2"
%header
%locations
%define api.namespace {outline}
%define api.value.type variant
%define api.value.automove
%define api.token.constructor
%define parse.error detailed

%code requires {
#include <string>
#include <vector>

struct Node {
    std::string name;
    std::vector<Node> children;
};
}

%code provides {
#define YY_DECL outline::parser::symbol_type yylex(outline::location &at)
YY_DECL;
}

%param {location &at}
%parse-param {std::vector<Node> &result}

%token <std::string> NAME "name"
%nterm <Node> node
%nterm <std::vector<Node>> nodes

%%

outline: nodes { result = $1; };

nodes:
  node           { $$.push_back($1); }
| nodes ',' node { $$ = $1; $$.push_back($3); }
;

node:
  NAME               { $$ = Node{$1, {}}; }
| NAME '(' nodes ')' { $$ = Node{$1, $3}; }
| NAME '(' error ')' { $$ = Node{$1 + " (unreadable)", {}}; }
;

%%

void outline::parser::error(const location &where, const std::string &message)
{
    std::cerr << where << ": " << message << '\n';
}

static void print(const std::vector<Node> &nodes, const std::string &margin)
{
    for (const Node &node : nodes) {
        std::cout << margin << node.name << '\n';
        print(node.children, margin + "  ");
    }
}

int main()
{
    outline::location at;
    std::vector<Node> nodes;
    const int status = outline::parser(at, nodes).parse();
    print(nodes, "");
    return status;
}
