-- Integer arithmetic: Collatz sequences, greatest common divisors and counts of bits.
local total = 0
for round = 1, tonumber(arg[1]) do
  for start = 1, 10000 do
    local n = start + round
    while n ~= 1 do
      if n % 2 == 0 then n = n // 2 else n = 3 * n + 1 end
      total = total + 1
    end
  end
  for i = 1, 300 do
    for j = 1, 300 do
      local a, b = i + round, j
      while b ~= 0 do a, b = b, a % b end
      total = total + a
    end
  end
  for i = 1, 50000 do
    local bits = i ~ round
    while bits ~= 0 do
      total = total + (bits & 1)
      bits = bits >> 1
    end
  end
end
print(total)
