-- Asks for inlay hints and draws them. Private.
--
-- Why not vim.lsp.inlay_hint: in 0.11 it keeps one version for a buffer, not one for each server.
-- After an edit, the first server to answer has the other's old hints drawn on the new text, and
-- the second answer is not drawn at all. Beside another server that would put a `!` on the wrong
-- parameter, which is a false claim.
local lenses = require('strictlens.lenses')
local server = require('strictlens.server')

local api = vim.api
local namespace = api.nvim_create_namespace('strictlens.hints')

local M = {}

local shown = true

--- The request in flight for each buffer. Any other answer is out of date.
---@type table<integer, { id: integer? }>
local awaited = {}

local function forget(buffer)
  awaited[buffer] = nil
  api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
end

--- The lines in view, and a window's height on each side so that scrolling finds hints in place.
---@return lsp.Range?
local function range_in_view(buffer)
  local first, last = math.huge, 0
  for _, window in ipairs(vim.fn.win_findbuf(buffer)) do
    local margin = api.nvim_win_get_height(window)
    first = math.min(first, math.max(0, vim.fn.line('w0', window) - margin))
    last = math.max(last, math.min(api.nvim_buf_line_count(buffer), vim.fn.line('w$', window) + margin))
  end
  if first < last then
    return { start = { line = first, character = 0 }, ['end'] = { line = last, character = 0 } }
  end
end

---@param hints lsp.InlayHint[]
local function draw(buffer, hints, encoding)
  forget(buffer)
  for _, hint in ipairs(hints) do
    local row = hint.position.line
    local line = api.nvim_buf_get_lines(buffer, row, row + 1, true)[1]
    api.nvim_buf_set_extmark(buffer, namespace, row, vim.str_byteindex(line, encoding, hint.position.character), {
      virt_text = { { hint.label, 'StrictlensHint' }, { hint.paddingRight and ' ' or '' } },
      virt_text_pos = 'inline',
      hl_mode = 'combine',
    })
  end
end

---@param client vim.lsp.Client
local function ask(client, buffer)
  local range = range_in_view(buffer)
  if not (shown and range) then
    lenses.forget(buffer)
    return forget(buffer)
  end
  local previous = awaited[buffer]
  if previous and client.requests[previous.id] then
    client:cancel_request(previous.id)
  end
  local request, tick = {}, api.nvim_buf_get_changedtick(buffer)
  awaited[buffer] = request
  local params = { textDocument = vim.lsp.util.make_text_document_params(buffer), range = range }
  request.id = select(2, client:request('textDocument/inlayHint', params, function(failure, hints)
    if awaited[buffer] ~= request then
      return
    end
    local overtaken = failure and failure.code == vim.lsp.protocol.ErrorCodes.ContentModified
    if overtaken or tick ~= api.nvim_buf_get_changedtick(buffer) then
      ask(client, buffer)
    else
      draw(buffer, hints or {}, client.offset_encoding)
    end
  end, buffer))
  lenses.ask(client, buffer)
end

function M.refresh()
  for _, client in ipairs(server.clients()) do
    for buffer in pairs(client.attached_buffers) do
      ask(client, buffer)
    end
  end
end

function M.toggle()
  shown = not shown
  M.refresh()
  server.notify(shown and 'hints on' or 'hints off')
end

---@param client vim.lsp.Client
function M.attach(client)
  client.server_capabilities.inlayHintProvider = nil
  client.server_capabilities.codeLensProvider = nil
  M.refresh()
end

local function is_ours(event)
  local client = vim.lsp.get_client_by_id(event.data.client_id)
  return client ~= nil and client.name == 'strictlens'
end

local function link_highlight()
  api.nvim_set_hl(0, 'StrictlensHint', { link = 'LspInlayHint', default = true })
  api.nvim_set_hl(0, 'StrictlensLens', { link = 'LspCodeLens', default = true })
end

local group = api.nvim_create_augroup('strictlens.hints', {})

link_highlight()
api.nvim_create_autocmd('ColorScheme', { group = group, callback = link_highlight })
api.nvim_create_autocmd({ 'BufWinEnter', 'WinScrolled' }, { group = group, callback = M.refresh })
api.nvim_create_autocmd('LspNotify', {
  group = group,
  callback = function(event)
    local method = event.data.method
    if is_ours(event) and (method == 'textDocument/didChange' or method == 'textDocument/didOpen') then
      M.refresh()
    end
  end,
})
api.nvim_create_autocmd('LspDetach', {
  group = group,
  callback = function(event)
    if is_ours(event) then
      forget(event.buf)
      lenses.forget(event.buf)
    end
  end,
})

return M
