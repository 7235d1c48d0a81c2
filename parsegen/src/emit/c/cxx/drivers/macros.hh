#include "sample.hh" //~
//~ The class is written for every standard from C++98 on. Users' code has these macros too.
#ifndef YY_CPLUSPLUS
# ifdef _MSVC_LANG
#  define YY_CPLUSPLUS _MSVC_LANG
# else
#  define YY_CPLUSPLUS __cplusplus
# endif
#endif

// Before C++11, what would be moved is copied.
#ifndef YY_MOVE
# if YY_CPLUSPLUS >= 201103L
#  define YY_MOVE std::move
#  define YY_MOVE_OR_COPY move
#  define YY_MOVE_REF(Type) Type&&
#  define YY_RVREF(Type) Type&&
#  define YY_COPY(Type) Type
#  define YY_NOEXCEPT noexcept
#  define YY_NOTHROW
# else
#  define YY_MOVE
#  define YY_MOVE_OR_COPY copy
#  define YY_MOVE_REF(Type) Type&
#  define YY_RVREF(Type) const Type&
#  define YY_COPY(Type) const Type&
#  define YY_NOEXCEPT
#  define YY_NOTHROW throw()
# endif
#endif
#ifndef YY_CONSTEXPR
# if YY_CPLUSPLUS >= 201703L
#  define YY_CONSTEXPR constexpr
# else
#  define YY_CONSTEXPR
# endif
#endif
#ifndef YY_NULLPTR
# if YY_CPLUSPLUS >= 201103L
#  define YY_NULLPTR nullptr
# else
#  define YY_NULLPTR 0
# endif
#endif
#ifndef YY_CAST
# define YY_CAST(Type, Value) static_cast<Type>(Value)
# define YY_REINTERPRET_CAST(Type, Value) reinterpret_cast<Type>(Value)
#endif
#ifndef YY_USE
# define YY_USE(Value) ((void) (Value))
#endif
#ifndef YY_ATTRIBUTE_UNUSED
# ifdef __GNUC__
#  define YY_ATTRIBUTE_UNUSED __attribute__((__unused__))
# else
#  define YY_ATTRIBUTE_UNUSED
# endif
#endif
