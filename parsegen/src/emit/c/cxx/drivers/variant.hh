#ifndef SAMPLE_IN_CLASS //~
#include "class.hh" //~
#else //~
//~ The type of values under `api.value.type variant`.
/// Room for a value of any symbol. It does not know which it holds, and so whoever builds a value
/// in it must name the type again to use it and to destroy it.
class value_type {
public:
    typedef value_type self_type;
    struct yymx_uncleared {};

    value_type() YY_NOEXCEPT : yymx_room() { yymx_set_empty(); }
    explicit value_type(yymx_uncleared) YY_NOEXCEPT { yymx_set_empty(); }
    template <typename T> explicit value_type(T yyvalue) : yymx_room()
    {
        yymx_set_empty();
        emplace<T>(YY_MOVE(yyvalue));
    }

    /// Builds a value. There must be none yet.
#if YY_CPLUSPLUS >= 201103L
    template <typename T, typename... Arguments> T &emplace(Arguments &&...yyarguments)
    {
        return yymx_hold(::new (yymx_vacancy<T>()) T(std::forward<Arguments>(yyarguments)...));
    }
#else
    template <typename T> T &emplace() { return yymx_hold(::new (yymx_vacancy<T>()) T()); }
#endif
    template <typename T> T &emplace(const T &yyvalue)
    {
        return yymx_hold(::new (yymx_vacancy<T>()) T(yyvalue));
    }

    /// The older name of emplace.
    template <typename T> T &build() { return emplace<T>(); }
    template <typename T> T &build(const T &yyvalue) { return emplace<T>(yyvalue); }

    /// The value, which must have been built as a T.
    template <typename T> T &as() YY_NOEXCEPT
    {
        yymx_check<T>();
        return *static_cast<T *>(yymx_address());
    }
    template <typename T> const T &as() const YY_NOEXCEPT
    {
        return const_cast<value_type *>(this)->as<T>();
    }

    /// Exchanges two values of one type.
    template <typename T> void swap(value_type &yyother) { std::swap(as<T>(), yyother.as<T>()); }
    /// Builds a copy of the other's value.
    template <typename T> void copy(const value_type &yyother) { emplace<T>(yyother.as<T>()); }
    /// Takes the other's value, and leaves it none.
    template <typename T> void move(value_type &yyother)
    {
        emplace<T>(YY_MOVE(yyother.as<T>()));
        yyother.destroy<T>();
    }
#if YY_CPLUSPLUS >= 201103L
    template <typename T> void move(value_type &&yyother) { move<T>(yyother); }
#endif
    template <typename T> void destroy()
    {
        as<T>().~T();
        yymx_set_empty();
    }

    //~ hole with_checks
    ~value_type() { API__ASSERT(!yymx_type); }

private:
    void yymx_set_empty() { yymx_type = YY_NULLPTR; }
    template <typename T> void yymx_check() { API__ASSERT(yymx_type && *yymx_type == typeid(T)); }
    template <typename T> T &yymx_hold(T *yyvalue) { return yymx_type = &typeid(T), *yyvalue; }
    template <typename T> void *yymx_vacancy()
    {
        API__ASSERT(!yymx_type && sizeof(T) <= sizeof yymx_room);
        return yymx_address();
    }

    /// That of the value, or null if there is none.
    const std::type_info *yymx_type;
    //~ end
#if 0 //~
    //~ hole without_checks
private:
    void yymx_set_empty() {}
    template <typename T> void yymx_check() {}
    template <typename T> T &yymx_hold(T *yyvalue) { return *yyvalue; }
    template <typename T> void *yymx_vacancy() { return yymx_address(); }
    //~ end
#endif //~

    value_type(const value_type &);
    value_type &operator=(const value_type &);

    void *yymx_address() { return yymx_room.yybytes; }

    template <typename T> struct yymx_room_for {
#if YY_CPLUSPLUS >= 201103L
        alignas(T)
#endif
        char yybytes[sizeof(T)];
    };
    union yymx_any_room {
        long double yyaligned;
        //~ hole rooms
        yymx_room_for< std::string > yy0;
        //~ end
    };
    union {
        unsigned char yybytes[sizeof(yymx_any_room)];
        yymx_any_room yyaligned;
    } yymx_room;
};
#endif //~
