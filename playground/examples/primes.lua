-- The primes below a limit.
local function primes(limit)
  local found, crossed = {}, {}
  for n = 2, limit do
    if not crossed[n] then
      found[#found + 1] = n
      for m = n * n, limit, n do
        crossed[m] = true
      end
    end
  end
  return found
end

print(table.concat(primes(50), " "))
