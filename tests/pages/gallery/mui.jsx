import {
  Button,
  Card,
  CardHeader,
  Chip,
  List,
  ListItemButton,
  ListItemText,
  Stack,
  Tab,
  Table,
  TableBody,
  TableCell,
  TableRow,
  Tabs,
  TextField,
  Typography,
} from '@mui/material';
import { long, rows } from './texts.js';

const cut = { overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' };
const clamp = { display: '-webkit-box', WebkitBoxOrient: 'vertical', WebkitLineClamp: 2, overflow: 'hidden' };

export function App() {
  return (
    <Stack direction="row" spacing={4}>
      <Stack spacing={1.5} sx={{ width: 280 }}>
        <Typography variant="h6" noWrap>
          {long('A heading')}
        </Typography>
        <Typography noWrap>
          <b>Ada</b> {long('wrote a message')}
        </Typography>
        <Typography sx={clamp}>
          {long('A first sentence').slice(0, -2)}. {long('A second one')}
        </Typography>
        <Chip label={long('A chip')} onDelete={() => {}} />
        <Button variant="contained">
          <span style={cut}>{long('A button')}</span>
        </Button>
        <TextField size="small" label="Subject" defaultValue={long('A value')} />
        <Tabs value={0} variant="scrollable">
          {rows(6).map((row) => (
            <Tab key={row} label={`Tab ${row}`} />
          ))}
        </Tabs>
        <Card>
          <CardHeader
            title={long('A card')}
            slotProps={{ title: { noWrap: true }, content: { sx: { minWidth: 0 } } }}
          />
        </Card>
      </Stack>
      <Stack spacing={2} sx={{ width: 320 }}>
        <List dense data-region sx={{ maxHeight: 220, overflow: 'auto' }}>
          {rows(20).map((row) => (
            <ListItemButton key={row}>
              <ListItemText primary={long(`Row ${row}`)} slotProps={{ primary: { noWrap: true } }} />
            </ListItemButton>
          ))}
        </List>
        <Table size="small" sx={{ tableLayout: 'fixed' }}>
          <TableBody>
            {rows(2).map((row) => (
              <TableRow key={row}>
                <TableCell sx={cut}>{long(`Cell ${row}`)}</TableCell>
                <TableCell>Fits</TableCell>
              </TableRow>
            ))}
          </TableBody>
        </Table>
      </Stack>
    </Stack>
  );
}
