-- Asks for code lenses and draws each above its function. Private.
--
-- Why not vim.lsp.codelens: in 0.11 it shows nothing until the user's own autocommands refresh it,
-- and then puts the text at the end of the line.
local api = vim.api
local namespace = api.nvim_create_namespace('strictlens.lenses')

local M = {}

--- The request in flight for each buffer. Any other answer is out of date.
---@type table<integer, table>
local awaited = {}

function M.forget(buffer)
  awaited[buffer] = nil
  api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
end

---@param lenses lsp.CodeLens[]
local function draw(buffer, lenses)
  M.forget(buffer)
  for _, lens in ipairs(lenses) do
    local row = lens.range.start.line
    local indent = api.nvim_buf_call(buffer, function()
      return vim.fn.indent(row + 1)
    end)
    api.nvim_buf_set_extmark(buffer, namespace, row, 0, {
      virt_lines = { { { (' '):rep(indent) }, { lens.command.title, 'StrictlensLens' } } },
      -- Neovim does not scroll to what is above the first line.
      virt_lines_above = row > 0,
    })
  end
end

--- An answer that an edit overtakes is dropped: that edit asks again.
---@param client vim.lsp.Client
function M.ask(client, buffer)
  local request, tick = {}, api.nvim_buf_get_changedtick(buffer)
  awaited[buffer] = request
  local params = { textDocument = vim.lsp.util.make_text_document_params(buffer) }
  client:request('textDocument/codeLens', params, function(failure, lenses)
    if not failure and awaited[buffer] == request and tick == api.nvim_buf_get_changedtick(buffer) then
      draw(buffer, lenses or {})
    end
  end, buffer)
end

return M
