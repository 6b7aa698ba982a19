import { type ChoiceOption, useFormTools, useSearch, type WidgetProps, widgetSuits } from '@formwork/react';
import Autocomplete, { autocompleteClasses } from '@mui/material/Autocomplete';
import Chip from '@mui/material/Chip';
import Paper, { type PaperProps } from '@mui/material/Paper';
import TextField from '@mui/material/TextField';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';
import { LENS } from '../icons.tsx';
import { htmlInputOf, useTextField } from '../parts/input.tsx';
import { usePopupPlace } from './use-popup-place.ts';

const NOTE = { display: 'block', px: 2, py: 1 };

/** The list's sheet. Its `title` goes below the options, to say how many more there are. */
function Sheet({ title, children, ...props }: PaperProps): ReactNode {
  return (
    <Paper {...props} onMouseDown={(event) => event.preventDefault()}>
      {children}
      {title && (
        <Typography component="output" variant="caption" color="textSecondary" sx={NOTE}>
          {title}
        </Typography>
      )}
    </Paper>
  );
}

/** Autocomplete only draws and moves the highlight. It holds no value, so it cannot change or clear one. */
export function Search(props: WidgetProps): ReactNode {
  const { label, control } = props;
  const { Button } = useFormTools().components;
  const search = useSearch(props);
  const { options, open, status, note, selected, multiple, clearProps } = search;
  const { onKeyDown, ...inputProps } = search.inputProps;
  const { fieldProps, inputLabel, input: box } = useTextField(control);
  const [place, notePlace] = usePopupPlace();
  const chips = search.chips.map(({ key, label: words, removeProps }) => (
    <Chip
      key={key}
      className={autocompleteClasses.tag}
      label={
        <>
          {words}
          {removeProps && <Button {...removeProps} />}
        </>
      }
    />
  ));

  return (
    <>
      <Autocomplete<ChoiceOption>
        id={control.id}
        className="formwork-mui-search"
        options={options}
        filterOptions={(all) => all}
        getOptionKey={({ key }) => key}
        getOptionDisabled={({ disabled = false }) => disabled}
        value={null}
        onChange={(_event, option) => option && search.select(option)}
        inputValue={search.text}
        onInputChange={(_event, text, reason) => reason === 'input' && search.setText(text)}
        open={open}
        onOpen={(event) => {
          notePlace(event);
          search.setOpen(true);
        }}
        onClose={() => search.setOpen(false)}
        onKeyDown={(event) => {
          onKeyDown(event);
          // While the list is open, Enter does not submit the form.
          if (event.key === 'Enter' && open) event.preventDefault();
        }}
        autoHighlight={search.text !== '' && (multiple || search.text !== selected[0]?.label)}
        autoSelect={false}
        clearOnBlur={false}
        handleHomeEndKeys={false}
        forcePopupIcon={false}
        readOnly={control.readOnly}
        disabled={control.disabled}
        // The form takes a click on a button outside it as leaving the box, which would close the list.
        disablePortal={status === 'failed' || undefined}
        noOptionsText={search.listNotice || note}
        slots={{ paper: Sheet }}
        slotProps={{
          popper: place,
          paper: { title: options.length > 0 ? note : undefined },
          listbox: { 'aria-label': label, 'aria-labelledby': undefined },
        }}
        renderOption={({ key, ...optionProps }, option) => (
          // oxlint-disable-next-line jsx-a11y/role-supports-aria-props -- its role is among the props
          <li key={key} {...optionProps} aria-selected={selected.some((one) => one.key === option.key)}>
            {option.label}
          </li>
        )}
        renderInput={({ slotProps }) => (
          <TextField
            {...fieldProps}
            slotProps={{
              inputLabel,
              input: {
                ...box,
                ...slotProps.input,
                startAdornment: chips.length > 0 ? chips : undefined,
                endAdornment: (
                  <div className="formwork-mui-search-end">
                    {clearProps ? <Button {...clearProps} /> : !control.readOnly && LENS}
                  </div>
                ),
              },
              htmlInput: { ...htmlInputOf(inputProps), ...slotProps.htmlInput, autoComplete: inputProps.autoComplete },
            }}
          />
        )}
      />
      {search.labelsNotice}
    </>
  );
}
Search.suits = widgetSuits.search;
