/**
 * @file
 * C++: errors, handles, and strings and arrays as arguments.
 * @since 1.1
 */
#ifndef ADMISSIBLE_CXX_TYPES_HPP
#define ADMISSIBLE_CXX_TYPES_HPP

#include <admissible/types.h>

#include <cstddef>
#include <functional>
#include <initializer_list>
#include <iterator>
#include <memory>
#include <new>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

namespace admissible
{

/** A call failed. `what()` is the message, with its place where it has one. */
class Error : public std::runtime_error
{
public:
    /** Makes an error, as a callback of yours may throw it. */
    Error(adm_status status, const std::string &message, uint64_t line = 0, uint64_t column = 0)
        : std::runtime_error(message), status_(status), line_(line), column_(column)
    {
    }
    /** What the C function returned. */
    adm_status status() const noexcept { return status_; }
    /** As adm_context_error_line(). */
    uint64_t line() const noexcept { return line_; }
    /** As adm_context_error_column(). */
    uint64_t column() const noexcept { return column_; }

private:
    adm_status status_;
    uint64_t line_;
    uint64_t column_;
};

/** Holds a C handle, and destroys it. */
template <typename Raw, void (*Destroy)(Raw *)> class Handle
{
public:
    /** An empty handle. */
    Handle() = default;
    /** Adopts what a C function has made. If `operator new` fails, Game::base() only borrows it. */
    explicit Handle(Raw *raw) noexcept : unshared_(raw)
    {
        try {
            raw_ = std::move(unshared_);
        } catch (const std::bad_alloc &) {
            borrow(raw);
        }
    }
    /** Leaves the other empty. */
    Handle(Handle &&) noexcept = default;
    /** Leaves the other empty. */
    Handle &operator=(Handle &&) noexcept = default;
    /** The C handle, which stays this object's. */
    Raw *get() const noexcept { return raw_.get(); }
    /** Whether it is not empty. */
    explicit operator bool() const noexcept { return raw_ != nullptr; }
    /** @cond */
    void must_be_shared() const
    {
        if (unshared_)
            throw std::bad_alloc();
    }
    /** @endcond */

protected:
    /** Refers to a handle that something else owns, and keeps that @p owner alive if given. */
    void borrow(const Raw *raw, const std::shared_ptr<Raw> &owner = nullptr) noexcept
    {
        raw_ = std::shared_ptr<Raw>(owner, const_cast<Raw *>(raw));
    }
    /** Keeps the C handle alive, as during a call whose callback may assign to this object. */
    std::shared_ptr<Raw> share() const noexcept { return raw_; }

private:
    struct Deleter {
        void operator()(Raw *raw) const noexcept { Destroy(raw); }
    };
    std::unique_ptr<Raw, Deleter> unshared_; // the owner, if there was no memory to share it
    std::shared_ptr<Raw> raw_;
};

/** A name or a path as an argument: pass any kind of string, or `nullptr` for none. */
class Name
{
public:
    /** Refers to a C string, or to none. */
    Name(const char *string = nullptr) noexcept : string_(string) {}
    /** Refers to a `std::string`, a `std::filesystem::path` or the like. */
    template <typename String, typename = decltype(std::declval<const String &>().c_str())>
    Name(const String &string) : string_(string.c_str())
    {
    }
    /** Copies a view, which need not end in a NUL. */
    Name(std::string_view view) : copy_(view), string_(copy_.c_str()) {}
    Name(const Name &) = delete;
    Name &operator=(const Name &) = delete;
    /** The string, or NULL. */
    const char *get() const noexcept { return string_; }

private:
    std::string copy_;
    const char *string_;
};

/** Borrows items that lie in a row, as `std::span<const Item>` does. */
template <typename Item> class View
{
public:
    /** No items. */
    View() = default;
    /** Refers to @p size items. */
    View(const Item *items, size_t size) noexcept : items_(items), size_(size) {}
    /** Refers to a vector, an array or the like. */
    template <typename Items,
              typename = std::enable_if_t<std::is_convertible_v<
                  decltype(std::data(std::declval<const Items &>())), const Item *>>>
    View(const Items &items) : View(std::data(items), std::size(items))
    {
    }
    /** Refers to a list in braces. That lasts for one statement, so use it only as an argument. */
    View(std::initializer_list<Item> items) noexcept : View(items.begin(), items.size()) {}
    /** The first item. */
    const Item *data() const noexcept { return items_; }
    /** The number of items. */
    size_t size() const noexcept { return size_; }
    /** Whether there are none. */
    bool empty() const noexcept { return size_ == 0; }
    /** The item at an index below size(). */
    const Item &operator[](size_t index) const noexcept { return items_[index]; }
    /** The first item. */
    const Item *begin() const noexcept { return items_; }
    /** Past the last item. */
    const Item *end() const noexcept { return items_ + size_; }

private:
    const Item *items_ = nullptr;
    size_t size_ = 0;
};

/** As #adm_write_fn: receives output a piece at a time, and returns false if it cannot. */
using Write = std::function<bool(std::string_view bytes)>;

/** @cond */
namespace detail
{

// For the calls that have no context, and so no more words than their status has.
inline void must(adm_status status)
{
    if (status != ADM_OK)
        throw Error(status, adm_status_text(status));
}

// Calls such a function, whose last argument receives the result.
template <typename Result, typename Function, typename... Arguments>
Result get(Function function, Arguments... arguments)
{
    Result result{};
    must(function(arguments..., &result));
    return result;
}

inline std::string_view view(const char *string) noexcept
{
    return string ? string : "";
}

// The C functions take NULL for a missing argument, which an empty text is not.
inline const char *data(std::string_view text) noexcept
{
    return text.empty() ? "" : text.data();
}

// Too many for 32 bits are too many for any C function, which then says so.
inline uint32_t count(size_t size) noexcept
{
    return size < UINT32_MAX ? static_cast<uint32_t>(size) : UINT32_MAX;
}

} // namespace detail
/** @endcond */

} // namespace admissible

#endif
