-- Formats words into a text, hashes it byte by byte, searches it, and finds edit distances.
local WORDS <const> = 20000
local byte, find, format = string.byte, string.find, string.format
local stems = { "grammar", "token", "state", "reduce", "shift", "lookahead", "goal" }
local words, row = {}, {}

local function distance(one, other)
  local row, length = row, #other
  for j = 1, length + 1 do row[j] = j - 1 end
  for i = 1, #one do
    local diagonal, letter = row[1], byte(one, i)
    row[1] = i
    for j = 1, length do
      local best = letter == byte(other, j) and diagonal or diagonal + 1
      diagonal = row[j + 1]
      if diagonal + 1 < best then best = diagonal + 1 end
      if row[j] + 1 < best then best = row[j] + 1 end
      row[j + 1] = best
    end
  end
  return row[length + 1]
end

local total, seed = 0, 1
for _ = 1, tonumber(arg[1]) do
  for i = 1, WORDS do
    seed = seed * 16807 % 2147483647
    words[i] = format("%s%d ", stems[seed % 7 + 1], seed % 1000)
  end
  local text, hash = table.concat(words), 0
  for i = 1, #text do hash = (hash * 31 + byte(text, i)) & 0xFFFFFF end
  total = total + hash
  local found = find(text, "token1", 1, true)
  while found do
    total = total + 1
    found = find(text, "token1", found + 1, true)
  end
  for i = 2, WORDS do
    if words[i - 1] < words[i] then total = total + 1 end
  end
  for i = 1, 2000 do total = total + distance(words[i], words[i + 1]) end
end
print(total)
