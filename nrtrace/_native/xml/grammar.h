// A trace dialect, as traces/serialise.py writes it out. Tables and columns are numbered as in codecs/*/layout.py.
#pragma once

#include <cstdint>
#include <cstring>
#include <string>
#include <vector>

namespace xml {

enum Repeats { ONCE, LAST, SUM };                      // what becomes of a value that comes again for the same cell
enum Text { NO_TEXT, VALUE, COEFFICIENT_ROW, PAIRS };  // what stands between an element's tags

constexpr int NO_TABLE = -1;

// A short literal that is compared a word at a time. Reads up to 48 bytes, which the input's padding allows.
struct Literal {
    static constexpr int WORD_BYTES = 8;
    static constexpr int MAX_WORDS = 6;

    Literal() = default;
    explicit Literal(const std::string& text);
    bool at(const char* p) const {
        for (int i = 0;; i++) {
            uint64_t word;
            std::memcpy(&word, p + WORD_BYTES * i, WORD_BYTES);
            if (i == last) return (word & last_mask) == words[i];
            if (word != words[i]) return false;
        }
    }

    uint64_t words[MAX_WORDS] = {};
    uint64_t last_mask = 0;  // the bytes of the last word that belong to the text
    int last = 0;            // the index of that word
    int size = 0;            // in bytes
};

// An integer, or a word that is stored as its index, bound for a column of a table's newest row.
struct Value {
    int table;  // NO_TABLE if it is only checked
    int column;
    int repeats;  // a Repeats
    int64_t low;
    int64_t high;
    std::vector<Literal> words;  // empty for an integer
    size_t recent_word = 0;      // where the next search starts
};

struct Attribute {
    std::string name;
    Literal opening;  // ` name="`
    Value value;
};

// A column of a new row that names the newest row of another table.
struct Link {
    int column;
    int table;
};

struct Element {
    std::string name;
    Literal opening;     // `<name`
    Literal closing;     // `</name>`
    int row = NO_TABLE;  // the table in which it opens a row
    int text = NO_TEXT;  // a Text
    std::vector<Link> links;
    std::vector<int> required;          // the columns of its row that must be set by its end tag
    std::vector<Value> values;          // of its text
    std::vector<Attribute> attributes;  // all required
    std::vector<Element> children;
    size_t recent_child = 0;  // where the next search starts
};

struct TableShape {
    size_t width;
    size_t limit;  // the most rows that one picture may have
};

struct Grammar {
    explicit Grammar(const std::string& words);

    size_t max_depth;
    std::vector<std::string> structural;  // elements that must not be skipped, even where they are out of place
    std::vector<TableShape> tables;
    Element root;
};

}  // namespace xml
