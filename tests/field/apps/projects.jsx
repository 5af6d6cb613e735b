import './projects.css';
import { useState } from 'react';
import {
  Button,
  Cell,
  Column,
  Dialog,
  DialogTrigger,
  GridList,
  GridListItem,
  Input,
  ListBox,
  ListBoxItem,
  Menu,
  MenuItem,
  MenuTrigger,
  Modal,
  Popover,
  Row,
  SearchField,
  Select,
  SelectValue,
  Tab,
  TabList,
  Table,
  TableBody,
  TableHeader,
  TabPanel,
  Tabs,
  TextField,
} from 'react-aria-components';
import { createRoot } from 'react-dom/client';
import { longName, longNames, RIGHT_TO_LEFT_NAME } from '../names.ts';

const itemsOf = (names) => names.map((name, id) => ({ id, name }));
const FOLDERS = itemsOf(longNames(5, 25));
const PROJECTS = itemsOf(['Inbox', ...longNames(3), RIGHT_TO_LEFT_NAME, ...longNames(25, 3)]);

function Toolbar({ onSearch, onMore, report }) {
  return (
    <header>
      <SearchField id="filter" aria-label="Search" onChange={onSearch}>
        <Input placeholder="Search" />
      </SearchField>
      <TextField aria-label="Name" defaultValue={longName(31)}>
        <Input />
      </TextField>
      <Select aria-label="Folder" defaultValue={0}>
        <Button>
          <SelectValue />▾
        </Button>
        <Popover>
          <ListBox items={FOLDERS}>{({ name }) => <ListBoxItem>{name}</ListBoxItem>}</ListBox>
        </Popover>
      </Select>
      <MenuTrigger>
        <Button>Move to</Button>
        <Popover>
          <Menu items={FOLDERS} onAction={(id) => report(`Moved to ${id}`)}>
            {({ name }) => <MenuItem>{name}</MenuItem>}
          </Menu>
        </Popover>
      </MenuTrigger>
      <Button id="more" onPress={onMore}>
        More
      </Button>
      <DialogTrigger>
        <Button id="dialog">Save</Button>
        <Modal>
          <Dialog aria-label="Saved">All is saved.</Dialog>
        </Modal>
      </DialogTrigger>
    </header>
  );
}

function Tasks({ count }) {
  return (
    <Table aria-label="Tasks" selectionMode="single">
      <TableHeader>
        <Column isRowHeader>Task</Column>
        <Column>Due</Column>
        <Column>Source</Column>
      </TableHeader>
      <TableBody items={itemsOf(longNames(count, 10))}>
        {({ id, name }) => (
          <Row>
            <Cell>{name}</Cell>
            <Cell>{id + 1} March</Cell>
            <Cell>
              <b>Note:</b> <a href="#note">{longName(id + 18)}</a>
            </Cell>
          </Row>
        )}
      </TableBody>
    </Table>
  );
}

function Projects() {
  const [query, setQuery] = useState('');
  const [taskCount, setTaskCount] = useState(8);
  const [lastAction, report] = useState('Nothing done');
  return (
    <>
      <Toolbar onSearch={setQuery} onMore={() => setTaskCount(35)} report={report} />
      <main>
        <GridList
          aria-label="Projects"
          items={PROJECTS.filter(({ name }) => name.toLowerCase().includes(query))}
          onAction={(id) => report(`Opened ${id}`)}
        >
          {({ id, name }) => (
            <GridListItem textValue={name}>
              <span dir="auto">{name}</span>
              <Button onPress={() => report(`Pinned ${id}`)}>Pin</Button>
            </GridListItem>
          )}
        </GridList>
        <Tabs>
          <TabList aria-label="Boards" items={itemsOf(['All', ...longNames(2, 32)])}>
            {({ name }) => <Tab>{name}</Tab>}
          </TabList>
          <TabPanel id={0}>
            <Tasks count={taskCount} />
            <p className="summary">{longName(34, { details: 4 })}</p>
            <output>{lastAction}</output>
          </TabPanel>
        </Tabs>
      </main>
    </>
  );
}

createRoot(document.querySelector('#root')).render(<Projects />);
