-- Mends and renames in a grammar and its scanner, through Neovim's own commands.

---@param what string
---@param holds fun(): boolean
local function wait(what, holds)
  assert(vim.wait(60000, holds, 10), 'waited in vain for ' .. what)
end

---@param words string
local function wait_for_diagnostic(words)
  wait(words, function()
    local first = vim.diagnostic.get(0)[1]
    return first ~= nil and first.message:find(words, 1, true) ~= nil
  end)
end

vim.fn.writefile({ '%token NUMBER\r', '%%\r', "sum: /* é😀 */ NUMBR | sum '+' sum ;\r" }, 'sum.y')
vim.fn.writefile({ '%%', '[0-9]+ return NUMBER;' }, 'sum.l')
vim.fn.writefile({ 's = { "a" .' }, 'open.ebnf')
vim.cmd('filetype on')

vim.cmd.edit('open.ebnf')
wait_for_diagnostic('unexpected')

vim.cmd.edit('sum.y')
wait_for_diagnostic('NUMBR')
vim.fn.search('NUMBR')
assert(vim.diagnostic.get(0)[1].col == vim.fn.col('.') - 1, 'the column of the diagnostic')
vim.cmd.normal('4liE')
wait_for_diagnostic('•')

vim.lsp.buf.code_action({ apply = true })
wait('the cure', function()
  return vim.fn.getline(2) == "%left '+'" and #vim.diagnostic.get(0) == 0
end)

vim.fn.search('^sum')
wait('the highlighting', function()
  local token = (vim.lsp.semantic_tokens.get_at_pos() or {})[1]
  return token ~= nil and token.type == 'function'
end)
vim.lsp.buf.hover()
wait('the hover', function()
  local window = vim.b.lsp_floating_preview
  local lines = window and vim.api.nvim_buf_get_lines(vim.fn.winbufnr(window), 0, -1, true) or {}
  return vim.list_contains(lines, "FOLLOW    '+' $end")
end)

vim.fn.search('NUMBER')
vim.lsp.buf.implementation()
wait('the scanner', function()
  return vim.fn.expand('%:t') == 'sum.l' and #vim.lsp.get_clients({ bufnr = 0 }) == 1
end)
vim.lsp.buf.rename('INTEGER')
wait('the new name', function()
  return vim.fn.getline(2):find('INTEGER') ~= nil
end)
vim.cmd.wall()
