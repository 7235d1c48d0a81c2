#include "macros.hh" //~
//~ The default type of locations, for `location.hh` or for the header.
#include <iostream>
#include <string>

HOLE(open_namespace, namespace yy {)

/// A point in a file.
class position {
public:
    typedef HOLE(filename_type, const std::string) filename_type;
    typedef int counter_type;

    explicit position(filename_type *yyfile = YY_NULLPTR, counter_type yyline = 1,
                      counter_type yycolumn = 1)
        : filename(yyfile), line(yyline), column(yycolumn) {}

    void initialize(filename_type *yyfile = YY_NULLPTR, counter_type yyline = 1,
                    counter_type yycolumn = 1)
    {
        *this = position(yyfile, yyline, yycolumn);
    }

    /// Goes to the start of another line, and never before the first.
    void lines(counter_type yycount = 1)
    {
        if (yycount != 0) {
            line = line + yycount > 1 ? line + yycount : 1;
            column = 1;
        }
    }

    /// Goes along the line, and never before its first column.
    void columns(counter_type yycount = 1) { column = column + yycount > 1 ? column + yycount : 1; }

    //~ Bison's manual has these operators, but its class lacks them unless the grammar asks.
    // Templates, so that an operator that the program defines itself wins.
    template <typename T> bool operator==(const T &yyother) const
    {
        return line == yyother.line && column == yyother.column
            && (filename && yyother.filename ? *filename == *yyother.filename : filename == yyother.filename);
    }
    template <typename T> bool operator!=(const T &yyother) const { return !(*this == yyother); }

    /// Not owned. May be null.
    filename_type *filename;
    counter_type line;
    counter_type column;
};

/// The text from one position up to another.
class location {
public:
    typedef position::filename_type filename_type;
    typedef position::counter_type counter_type;

    location(const position &yybegin, const position &yyend) : begin(yybegin), end(yyend) {}
    explicit location(const position &yyat = position()) : begin(yyat), end(yyat) {}
    explicit location(filename_type *yyfile, counter_type yyline = 1, counter_type yycolumn = 1)
        : begin(yyfile, yyline, yycolumn), end(yyfile, yyline, yycolumn) {}

    void initialize(filename_type *yyfile = YY_NULLPTR, counter_type yyline = 1,
                    counter_type yycolumn = 1)
    {
        *this = location(yyfile, yyline, yycolumn);
    }

    /// Becomes empty, at its end.
    void step() { begin = end; }
    /// Moves the end along its line.
    void columns(counter_type yycount = 1) { end.columns(yycount); }
    /// Moves the end to the start of another line.
    void lines(counter_type yycount = 1) { end.lines(yycount); }

    template <typename T> bool operator==(const T &yyother) const
    {
        return begin == yyother.begin && end == yyother.end;
    }
    template <typename T> bool operator!=(const T &yyother) const { return !(*this == yyother); }

    position begin;
    /// The first position after the text.
    position end;
};

// To add a number is to move along the line.
inline position &operator+=(position &yyat, int yycount) { return yyat.columns(yycount), yyat; }
inline position &operator-=(position &yyat, int yycount) { return yyat += -yycount; }
inline position operator+(position yyat, int yycount) { return yyat += yycount; }
inline position operator-(position yyat, int yycount) { return yyat -= yycount; }
inline location &operator+=(location &yyat, int yycount) { return yyat.columns(yycount), yyat; }
inline location &operator-=(location &yyat, int yycount) { return yyat += -yycount; }
inline location operator+(location yyat, int yycount) { return yyat += yycount; }
inline location operator-(location yyat, int yycount) { return yyat -= yycount; }

// A sum of locations reaches from the begin of the first to the end of the last.
inline location &operator+=(location &yyfirst, const location &yylast)
{
    yyfirst.end = yylast.end;
    return yyfirst;
}

inline location operator+(location yyfirst, const location &yylast) { return yyfirst += yylast; }

/// Writes `file:1.2`, or `1.2` if there is no file.
template <typename Letter>
std::basic_ostream<Letter> &operator<<(std::basic_ostream<Letter> &yyo, const position &yyat)
{
    if (yyat.filename)
        yyo << *yyat.filename << ':';
    return yyo << yyat.line << '.' << yyat.column;
}

/// Writes the begin, and then what differs in the last position: `1.2`, `1.2-5`, `a:1.2-b:3.4`.
template <typename Letter>
std::basic_ostream<Letter> &operator<<(std::basic_ostream<Letter> &yyo, const location &yyat)
{
    const position &yyfirst = yyat.begin;
    position yylast(yyat.end.filename, yyat.end.line, yyat.end.column > 0 ? yyat.end.column - 1 : 0);
    yyo << yyfirst;
    if (yylast.filename && (!yyfirst.filename || *yyfirst.filename != *yylast.filename))
        return yyo << '-' << yylast;
    if (yylast.line > yyfirst.line)
        return yyo << '-' << yylast.line << '.' << yylast.column;
    return yylast.column > yyfirst.column ? yyo << '-' << yylast.column : yyo;
}

HOLE(close_namespace, })
