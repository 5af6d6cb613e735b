import {
  AppBar,
  Avatar,
  Box,
  Button,
  Card,
  CardActionArea,
  CardHeader,
  CardMedia,
  Chip,
  Dialog,
  DialogTitle,
  List,
  ListItemButton,
  ListItemText,
  Tab,
  Tabs,
  TextField,
  Toolbar,
  Typography,
} from '@mui/material';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { CHINESE_NAME, longName, longNames } from '../names.ts';
import { pictureOf } from './pictures.js';

const clamped = (lines) => ({
  display: '-webkit-box',
  WebkitBoxOrient: 'vertical',
  WebkitLineClamp: lines,
  overflow: 'hidden',
  maxHeight: `${lines}lh`,
});

const titleOf = (index) => (index % 5 === 4 ? 'Morning news' : longName(index, { details: 1 + (index % 2) }));

function Video({ index, play }) {
  return (
    <Card elevation={0}>
      <CardActionArea className="video" onClick={() => play(index)}>
        <Box sx={{ position: 'relative' }}>
          <CardMedia component="img" image={pictureOf(index)} alt="" sx={{ height: 110, borderRadius: 2 }} />
          <Chip size="small" label={`${3 + index}:20`} sx={{ position: 'absolute', right: 4, bottom: 4 }} />
        </Box>
        <CardHeader
          sx={{ p: 1, alignItems: 'start' }}
          avatar={<Avatar sx={{ width: 28, height: 28 }}>{titleOf(index)[0]}</Avatar>}
          title={titleOf(index)}
          subheader={index % 3 ? `${index + 2} days ago` : longName(index + 20)}
          slotProps={{
            content: { sx: { minWidth: 0 } },
            title: { component: 'h3', sx: { fontWeight: 600, ...clamped(2) } },
            subheader: { noWrap: true },
          }}
        />
      </CardActionArea>
    </Card>
  );
}

/** A row that scrolls sideways, of cards that have a fixed height. */
function Shelf({ play }) {
  return (
    <Box className="shelf" sx={{ display: 'flex', gap: 2, my: 1, overflowX: 'auto' }}>
      {longNames(8, 12).map((name, index) => (
        <Card key={name} variant="outlined" sx={{ flex: '0 0 170px', height: 112 }} onClick={() => play(100 + index)}>
          <CardMedia component="img" image={pictureOf(index + 2)} alt="" sx={{ height: 56 }} />
          <Typography component="h3" variant="body2" noWrap sx={{ px: 1, pt: 0.5 }}>
            {index === 2 ? CHINESE_NAME : name}
          </Typography>
          <Typography variant="caption" color="textSecondary" sx={{ px: 1 }}>
            {index + 1}K views
          </Typography>
        </Card>
      ))}
    </Box>
  );
}

function Videos() {
  const [query, setQuery] = useState('');
  const [count, setCount] = useState(16);
  const [playing, play] = useState();
  const [isSaved, setSaved] = useState(false);
  const indexes = [...Array(count).keys()].filter((index) => titleOf(index).toLowerCase().includes(query));
  const gridOf = (some) => (
    <Box sx={{ display: 'grid', gridTemplateColumns: 'repeat(4, minmax(0, 1fr))', gap: 2 }}>
      {some.map((index) => (
        <Video key={index} index={index} play={play} />
      ))}
    </Box>
  );
  return (
    <>
      <AppBar color="inherit" elevation={1}>
        <Toolbar variant="dense" sx={{ gap: 2 }}>
          <TextField id="filter" size="small" placeholder="Search" onChange={({ target }) => setQuery(target.value)} />
          <Button id="more" onClick={() => setCount(count + 16)}>
            More
          </Button>
          <Button id="dialog" onClick={() => setSaved(true)}>
            Save
          </Button>
          <output>{playing === undefined ? 'Nothing plays' : `Playing ${playing}`}</output>
        </Toolbar>
      </AppBar>
      <Box sx={{ display: 'flex', gap: 2, mt: 6, alignItems: 'start' }}>
        <List component="nav" dense sx={{ flex: 'none', width: 170, position: 'sticky', top: 48 }}>
          {['Home', 'History', ...longNames(4, 28)].map((name) => (
            <ListItemButton key={name}>
              <ListItemText primary={name} slotProps={{ primary: { noWrap: true } }} />
            </ListItemButton>
          ))}
        </List>
        <Box component="main" sx={{ flex: 1, minWidth: 0 }}>
          <Tabs value={0} sx={{ mb: 1 }}>
            {['All', ...longNames(2, 32)].map((name) => (
              <Tab
                key={name}
                label={
                  <Typography variant="body2" noWrap sx={{ maxWidth: 180 }}>
                    {name}
                  </Typography>
                }
              />
            ))}
          </Tabs>
          {gridOf(indexes.slice(0, 4))}
          <Shelf play={play} />
          {gridOf(indexes.slice(4))}
        </Box>
      </Box>
      <Dialog open={isSaved} onClose={() => setSaved(false)}>
        <DialogTitle>All is saved.</DialogTitle>
      </Dialog>
    </>
  );
}

createRoot(document.querySelector('#root')).render(<Videos />);
