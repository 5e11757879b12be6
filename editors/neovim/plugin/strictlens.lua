if vim.g.loaded_strictlens or vim.fn.has('nvim-0.11') == 0 then
  return
end
vim.g.loaded_strictlens = true

local subcommands = {
  explain = function()
    require('strictlens.explain').show_text()
  end,
  lattice = function()
    require('strictlens.explain').open_picture()
  end,
  toggle = function()
    require('strictlens.hints').toggle()
  end,
}
local names = vim.fn.sort(vim.tbl_keys(subcommands))

vim.api.nvim_create_user_command('Strictlens', function(command)
  local run = subcommands[command.args]
  if run then
    run()
  else
    require('strictlens.server').notify('expected one of ' .. table.concat(names, ', '), vim.log.levels.ERROR)
  end
end, {
  nargs = 1,
  desc = 'Explain a function, draw its lattice, or toggle strictness hints',
  complete = function(typed)
    return vim.tbl_filter(function(name)
      return vim.startswith(name, typed)
    end, names)
  end,
})

local group = vim.api.nvim_create_augroup('strictlens', {})

-- Autocommands, so that a user's own on_attach replaces nothing of ours.
vim.api.nvim_create_autocmd('LspAttach', {
  group = group,
  callback = function(event)
    local client = vim.lsp.get_client_by_id(event.data.client_id)
    if client and client.name == 'strictlens' then
      require('strictlens.hints').attach(client)
    end
  end,
})

vim.api.nvim_create_autocmd('FileType', {
  group = group,
  pattern = { 'haskell', 'lhaskell' },
  once = true,
  callback = vim.schedule_wrap(function()
    require('strictlens.server').warn_if_missing()
  end),
})
