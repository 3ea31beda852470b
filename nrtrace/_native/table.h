// Growing tables of int32 rows: what the scanner and both parsers fill.
#pragma once

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <new>
#include <utility>
#include <vector>

constexpr int32_t MISSING = INT32_MIN;  // a cell without a value

class Table {
public:
    explicit Table(size_t width) : width(width) {}
    Table(Table&& other) noexcept : width(other.width), cells(std::exchange(other.cells, nullptr)) {}
    ~Table() { std::free(cells); }

    // A new row, not yet filled.
    int32_t* add() {
        if (rows == capacity) grow();
        int32_t* row = cells + width * rows;
        rows++;
        return row;
    }
    int32_t* add_blank() {
        int32_t* row = add();
        std::fill_n(row, width, MISSING);
        return row;
    }
    int32_t* newest() { return cells + width * (rows - 1); }
    int32_t newest_index() const { return int32_t(rows) - 1; }
    // For a table whose first column names each row's owner.
    void drop_owned_from(int32_t owner) {
        while (rows > 0 && newest()[0] >= owner) rows--;
    }

    const size_t width;
    int32_t* cells = nullptr;
    size_t rows = 0;
    size_t mark = 0;  // the rows before this belong to whole pictures

private:
    static constexpr size_t FIRST_CAPACITY = 1024;  // rows

    void grow() {
        size_t larger = std::max(FIRST_CAPACITY, capacity * 2);
        void* moved = std::realloc(cells, larger * width * sizeof(int32_t));
        if (!moved) throw std::bad_alloc();
        cells = static_cast<int32_t*>(moved);
        capacity = larger;
    }
    size_t capacity = 0;
};

// A scanner or a parser, as far as taking its tables is concerned.
struct Reader {
    virtual ~Reader() = default;

    // Counts every row as complete, and returns the number of cells.
    size_t mark() {
        size_t cells = 0;
        for (Table& table : tables) {
            table.mark = table.rows;
            cells += table.rows * table.width;
        }
        return cells;
    }
    void clear() {
        for (Table& table : tables) {
            table.rows = 0;
            table.mark = 0;
        }
    }

    std::vector<Table> tables;
};
