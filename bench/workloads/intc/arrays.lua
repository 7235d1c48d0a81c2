-- A sieve, a quicksort and a product of matrices.
local LIMIT <const> = 300000
local COUNT <const> = 30000
local SIDE <const> = 80

local function sieve()
  local composite, primes = {}, 0
  for n = 1, LIMIT do composite[n] = false end
  for n = 2, LIMIT do
    if not composite[n] then
      primes = primes + 1
      for multiple = 2 * n, LIMIT, n do composite[multiple] = true end
    end
  end
  return primes
end

local function sort(items, low, high)
  if low >= high then return end
  local pivot, i, j = items[(low + high) // 2], low, high
  while i <= j do
    while items[i] < pivot do i = i + 1 end
    while items[j] > pivot do j = j - 1 end
    if i <= j then
      items[i], items[j] = items[j], items[i]
      i, j = i + 1, j - 1
    end
  end
  sort(items, low, j)
  sort(items, i, high)
end

local function median(seed)
  local items = {}
  for i = 1, COUNT do
    seed = seed * 16807 % 2147483647
    items[i] = seed
  end
  sort(items, 1, COUNT)
  return items[COUNT // 2 + 1]
end

local a, b, product = {}, {}, {}
for i = 1, SIDE do a[i], b[i], product[i] = {}, {}, {} end

local function multiply(seed)
  local a, b = a, b
  for i = 1, SIDE do
    for j = 1, SIDE do
      a[i][j] = i + j - 2 + seed
      b[i][j] = i - j
    end
  end
  for i = 1, SIDE do
    for j = 1, SIDE do
      local sum = 0
      for k = 1, SIDE do sum = sum + a[i][k] * b[k][j] end
      product[i][j] = sum
    end
  end
  return product[SIDE // 2 + 1][SIDE // 4 + 1]
end

local total = 0
for round = 1, tonumber(arg[1]) do total = total + sieve() + median(round) + multiply(round) end
print(total)
