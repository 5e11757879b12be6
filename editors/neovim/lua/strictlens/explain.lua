-- The full explanation of the function under the cursor. Private.
local server = require('strictlens.server')

local M = {}

---@param use fun(explanation: { name: string, text: string, svg: string? })
local function with_explanation(use)
  local buffer = vim.api.nvim_get_current_buf()
  local client = server.clients(buffer)[1]
  if not client then
    return server.notify('not attached to this buffer; see :checkhealth strictlens', vim.log.levels.WARN)
  end
  local params = vim.lsp.util.make_position_params(0, client.offset_encoding)
  client:request('strictlens/explain', params, function(failure, explanation)
    if failure then
      server.notify(failure.message, vim.log.levels.ERROR)
    elseif not explanation then
      server.notify("put the cursor on a function's name")
    elseif buffer == vim.api.nvim_get_current_buf() then
      use(explanation)
    end
  end, buffer)
end

function M.show_text()
  with_explanation(function(explanation)
    vim.lsp.util.open_floating_preview(vim.split(explanation.text, '\n', { trimempty = true }), '', {
      border = vim.o.winborder == '' and 'rounded' or nil,
      focus_id = 'strictlens/explain',
    })
  end)
end

function M.open_picture()
  with_explanation(function(explanation)
    if type(explanation.svg) ~= 'string' then
      return server.notify(('the lattice of %s is too large to draw'):format(explanation.name))
    end
    local path = vim.fn.tempname() .. '.svg'
    vim.fn.writefile(vim.split(explanation.svg, '\n'), path)
    local _, failure = vim.ui.open(path)
    if failure then
      server.notify('found no viewer; the picture is in ' .. path, vim.log.levels.WARN)
    end
  end)
end

return M
