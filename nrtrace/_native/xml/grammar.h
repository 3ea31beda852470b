// A trace dialect, as traces/grammar.py describes and serialises it.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace xml {

enum Repeats { ONCE, LAST, SUM };
enum Text { NO_TEXT, VALUE, COEFFICIENT_ROW, PAIRS };

// A short literal that is compared a word at a time. Reads up to 48 bytes, which the input's padding allows.
struct Literal {
    Literal() = default;
    explicit Literal(const std::string& text);
    bool at(const char* p) const {
        for (int i = 0;; i++) {
            uint64_t word;
            std::char_traits<char>::copy(reinterpret_cast<char*>(&word), p + 8 * i, 8);
            if (i == last) return (word & last_mask) == words[i];
            if (word != words[i]) return false;
        }
    }
    uint64_t words[6] = {}, last_mask = 0;
    int last = 0, size = 0;
};

struct Value {
    int table, column, repeats;
    int64_t low, high;
    std::vector<Literal> words;
    size_t recent_word = 0;
};

struct Attribute {
    std::string name;
    Literal opening;  // ` name="`
    Value value;
};

struct Link {
    int column, table;
};

struct Element {
    std::string name;
    Literal opening, closing;  // `<name` and `</name>`
    int row = -1, text = NO_TEXT;
    std::vector<Link> links;
    std::vector<int> required;
    std::vector<Value> values;
    std::vector<Attribute> attributes;
    std::vector<Element> children;
    size_t recent_child = 0;
};

struct TableShape {
    size_t width, limit;
};

struct Grammar {
    explicit Grammar(const std::string& words);
    size_t max_depth;
    std::vector<std::string> structural;
    std::vector<TableShape> tables;
    Element root;
};

}  // namespace xml
